"""From answers to means, variances and intervals."""
