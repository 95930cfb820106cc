# What is added to a door's or window's nominal size to give its rough opening in the logs, where the building
# states no frame_allowance. The settling space comes on top of the height.
#
# These figures are our judgement, and no standard gives them. A door's frame and shims add about 2 1/2 in,
# and two bucks of 2x lumber add 3 in. The sum is rounded up, since a larger opening is the safer one to check.
width: 6 in
height: 6 in
