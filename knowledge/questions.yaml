# What to ask when a fact is missing, by the input field that answers it, in the order of asking.
scanned.confirmed: >-
  These values were read from the calc package by machine. Do they match their pages?
type: What kind of connection is this?
facts.load_pattern: What does the weld carry, of shear along it, axial force across it and bending?
facts.whitmore_engages_interface: >-
  Does the Whitmore spread from the member reach the whole length of the weld? Or give the Whitmore geometry.
facts.distortion: >-
  Can frame action or the curvature of the supporting member distort the welded edge, as it can on a long
  interface?
facts.flat_bar: Is the plate a flat bar, about as wide as the member that it connects?
facts.use_effective_length: Is only the weld inside the Whitmore spread counted?
facts.directly_welded: Is the plate welded directly to the beam or column?
facts.capacity_weld: Is the weld meant to develop the strength of the plate?
facts.develops: Must the weld develop the plate's full yield strength, or only its first yield in bending?
facts.seismic: Is this an SCBF gusset whose brace buckles out of plane, or a joint of an IMF or SMF?
facts.base_metal_demand_known: Can the force in the metal beside the weld be calculated directly?
facts.support_continuous: Does the support run on past both ends of the weld?
facts.rotation_restrained: Is the plate restrained against turning about the weld's axis?
facts.built_out: Do the drawings call for the weld to be built out to its full throat?
facts.weak_axis_method: Is the weld justified by the weak-axis method of Carter, Muir and Dowswell?
design_method: Are the loads factored (LRFD) or at service level (ASD)?
edition: Which edition of AISC 360 governs?
loads: What are the shear, axial force and moment on the weld?
loads.moment: What is the moment on the weld? If there is none, state 0.
loads.eccentricity: What is the eccentricity of the reaction from the weld? If there is none, state 0.
weld.kind: Is the weld a fillet, a PJP groove weld or a CJP groove weld?
weld.size: What is the weld's size?
weld.length: What is the weld's length?
weld.sides: Is the weld on one face or on two?
weld.electrode: What is the electrode?
weld.method: Which other method should the weld be checked by?
weld.directional: Is the directional strength increase counted?
weld.shape: What is the shape of the weld group?
weld.leg: How long is each leg of the weld group?
weld.spacing: How far apart are the weld lines?
weld.curve: Which load-deformation curve is used?
weld.bearing: Is the bearing block triangular or rectangular?
whitmore: >-
  What is the Whitmore geometry (the width and length of the member's fasteners, and their gap to the weld)?
  Part of the weld must lie inside the spread.
whitmore.angle: At what angle does the member meet the welded edge?
whitmore.offset: How far from the middle of the weld does the member's axis cross it?
whitmore.spread: What angle of spread is taken?
element.thickness: How thick is the element?
element.part: Is the weld on the element's web or on its flange?
element.grade: What is the element's steel grade, or its Fy and Fu?
element.Ry: What is Ry, the ratio of expected to specified yield stress, for the plate?
element.connected_leg: Is the angle connected by its long leg or by its short leg?
support.thickness: How thick is the support at the weld?
support.part: Is the weld on the support's web or on its flange?
support.grade: What is the support's steel grade, or its Fy and Fu?
support.direction: Does the plate's welded edge run along the supporting member, or across it?
support.end_distance: How far is the middle of the weld from the end of the supporting member?
support.opposite.size: What is the size of the weld on the support's far face?
support.opposite.shear: What shear does the weld on the support's far face carry?
