# What the rules cite. A rule's `source` maps one of these keys to a place in it.
specification:
  short: AISC Specification
  authors: AISC
  title: Specification for Structural Steel Buildings
  details: ANSI/AISC 360, in the edition named in the basis of review
manual:
  short: AISC Manual
  authors: AISC
  title: Steel Construction Manual
  details: 15th edition; its Eq. 9-2 and 9-3 are Eq. 9-6 and 9-7 in the 16th
seismic-provisions:
  short: AISC Seismic Provisions
  authors: AISC
  title: Seismic Provisions for Structural Steel Buildings
  details: ANSI/AISC 341-16
aisc-358:
  short: AISC 358
  authors: AISC
  title: Prequalified Connections for Special and Intermediate Steel Moment Frames for Seismic Applications
  details: ANSI/AISC 358
fortney-muir-thornton:
  short: Fortney, Muir and Thornton
  authors: Fortney, Muir and Thornton
  title: Guidance on Shear Rupture, Ductility and Element Capacity in Welded Connections
  details: AISC Engineering Journal
fortney-webinar:
  short: Fortney (webinar)
  authors: Fortney
  title: Unmasking the Ductility Factor, Shear Rupture, and Element Capacity in Welded Connections
  details: AISC webinar, 2018
callele:
  short: Callele
  authors: Callele
  title: A Boundary Stress Model for Fillet-Welded Connection Plates
  details: AISC Engineering Journal
steel-quiz:
  short: Sekkak and Muir
  authors: Sekkak and Muir
  title: Steel Quiz
  details: AISC, on eccentrically loaded weld groups
design-guide-29:
  short: Design Guide 29
  authors: Muir and Thornton
  title: Vertical Bracing Connections—Analysis and Design
  details: AISC Design Guide 29, 2014
design-examples:
  short: AISC Design Examples
  authors: AISC
  title: Design Examples
  details: companion to the Steel Construction Manual, version 16 unless another is named
hewitt-thornton:
  short: Hewitt and Thornton
  authors: Hewitt and Thornton
  title: >-
    Rationale behind and Proper Application of the Ductility Factor for Bracing Connections Subjected to
    Shear and Transverse Loading
  details: AISC Engineering Journal, vol. 41, no. 1, 2004
williams:
  short: Williams
  authors: Williams
  title: Steel Connection Designs Based on Inelastic Finite Element Analysis
  details: dissertation, University of Arizona, 1986
carter-muir-dowswell:
  short: Carter, Muir and Dowswell
  authors: Carter, Muir and Dowswell
  title: Establishing and Developing the Weak-Axis Strength of Plates Subjected to Axial Loads
  details: AISC Engineering Journal, vol. 53, no. 3, 2016
lecture:
  short: Course notes
  authors: Course notes
  title: Welded Connections
  details: written to an older Specification
