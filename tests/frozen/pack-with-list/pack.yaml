id: example-county
title: ICC 400-2007, as amended by Example County
cite: Example County Ordinance 1
extends: icc400-2007
caution: Example County is fictional, and so are its amendments. Do not build to them. The base is the 2007 edition.
