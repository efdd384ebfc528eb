"""Ways to decide a band of sizes, and the search that puts the bands together into a frontier."""
