! Included by the preprocessor.

k = k * 2
