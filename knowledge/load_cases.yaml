# Which load case governs. Its figures are the review's `values`, and the memo's working is shown for it.
# Every case is checked all the same, and a failure in any of them is reported.

# The case with the most of the first of these that it has. Where they tie, as with no weld to size, it is the one
# with the largest strength ratio.
governs_by: [D_strength, D_plain]
