"""Rule packs: a folder for each standard."""
