# The severity of each finding on its own example. It follows the consequence: see docs/getting-started.md.
a-check-or-size-fails:
  severity: fails
  vary:
    joint:
      - weld-overstressed
      - base-metal-overstressed
      - member-overstressed
      - support-overstressed
      - longitudinal-welds-too-short
      - intermittent-weld-too-short
      - capacity-weld-undersized
the-calc-errs-on-the-unsafe-side:
  severity: unconservative
  vary:
    joint:
      - ductility-missing
      - base-metal-unchecked
      - base-metal-demand-not-known
      - tmin-wrong-face-count
      - five-eighths-outside-single-plate  # 7.5 sixteenths for 8.1
      - capacity-rule-falls-short
the-printed-number-is-too-small:
  severity: unconservative
  vary:
    joint:
      - half-force-on-full-length
      - asd-load-on-lrfd-strength
      - ductility-factor-dropped
      - printed-number-has-no-factor
      - engaged-length-not-used
      - one-side-counted-as-two
      - weld-size-in-inches
      - resistance-factor-left-out
      - directional-increase-taken-in-full
      - calc-value-not-reproduced
      - tmin-electrode
      - tmin-other-constant
      - tmin-size-in-inches
the-calc-costs-a-weld-size:
  severity: conservative
  vary:
    joint:
      - lrfd-load-on-asd-strength  # 7 sixteenths for 5
      - ductility-factor-applied-twice  # 6 for 5
      - two-sides-counted-as-one  # 9 for 5
      - directional-increase-left-out  # 6 for 5
      - ductility-on-exempt-load-case  # 6 for 5
      - ductility-on-peak  # 5 for 4
      - factor-on-peak-unstated  # 5 for 4
      - ductility-on-shear-only  # 5 for 4
      - ductility-on-capacity-weld  # 11 for 9
      - ductility-factor-too-large  # 6 for 5
      - capacity-weld-unneeded  # 9 for 5
the-calc-rejects-a-sound-part:
  severity: conservative
  vary:
    joint:
      - tmin-with-known-demand  # 0.213 in. asked of a 0.174 wall
      - tmin-not-a-limit-state  # 0.476 of a 0.37 web
      - tmin-on-capacity-weld
      - tmin-on-provided-size  # 0.476 of a 0.43 web
an-engineer-must-decide:
  severity: judgment
  vary:
    joint:
      - weld-qualified-by-test
      - plate-edge-thinner-than-t-min
      - whitmore-spread-misses-weld
      - rectangular-bearing-untested
      - compression-block-near-support-end
      - return-stiffens-outstanding-leg
      - filler-metal-stronger-than-permitted
      - pjp-throat-exceeds-plate
      - segments-run-across-member
      - group-has-short-line
      - intermittent-weld-in-bending
      - method-gives-no-result
      - weaker-center-may-exist
      - plastic-interaction-passes-what-icr-fails
      - tmin-uses-yield-stress  # a wrong number, though the web meets it
      - calc-uses-plastic-method  # not the method that is stated
      - calc-uses-instantaneous-center
nothing-needs-to-change:
  severity: note
  vary:
    joint:
      - peak-governs-over-factor
      - factor-asks-less-than-engaged-length
      - end-return-short
      - weld-shorter-than-four-sizes
      - long-weld-reduced
      - plastic-interaction-leans-on-ductility
      - plastic-passes-what-icr-fails
      - ductility-factor-superseded  # 4.97 and 4.44 both round up to 5
      - ductility-on-base-metal  # the plate passes either way
      - calc-uses-engaged-length
      - calc-uses-base-metal-ratio
      - calc-uses-elastic-method
      - calc-uses-elastic-directional-method
      - calc-uses-plastic-interaction
      - calc-uses-elliptical-method
