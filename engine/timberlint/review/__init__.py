"""Groups findings into comments, applies a reviewer's decisions and waivers, and compares submittals."""
