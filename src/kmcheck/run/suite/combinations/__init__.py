"""A covering design: inputs in which the features that an estimator declares meet one another."""
