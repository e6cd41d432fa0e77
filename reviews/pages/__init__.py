"""The pages of a review. They read through `visible_to`, and write through reviews.domain."""
