"""From days to a closed month: ranges, the dispute register, the journal, and statements for customers."""
