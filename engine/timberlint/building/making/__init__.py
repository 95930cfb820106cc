"""Makes ordinary elements and facts from `house`, `typical`, nominal sizes and stories."""
