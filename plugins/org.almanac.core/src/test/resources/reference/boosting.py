"""Writes boosting.csv. Run it from this folder. BoosterReferenceTest makes the same matrices."""
import numpy as np
import sklearn
from sklearn.ensemble import HistGradientBoostingRegressor

TRAINING, HELD_OUT, FEATURES = 10_000, 10_000, 10


def uniform(count):
    """The numbers of Java's new SplittableRandom(1).nextDouble()."""
    z = np.uint64(1) + np.arange(1, count + 1, dtype=np.uint64) * np.uint64(0x9E3779B97F4A7C15)
    z = (z ^ (z >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    z = (z ^ (z >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return ((z ^ (z >> np.uint64(31))) >> np.uint64(11)) * 2.0**-53


u = uniform((TRAINING + HELD_OUT) * (FEATURES + 1)).reshape(-1, FEATURES + 1)
x = u[:, :FEATURES].astype(np.float32).astype(float)
x[:, 0] = np.floor(20 * u[:, 0])
x[u[:, 9] < 0.2, 1] = np.nan
mean = np.exp(0.6 * np.sin(2.4 * x[:, 0]) + np.where(u[:, 9] < 0.2, 1, u[:, 1]) + np.sin(3 * u[:, 2] * u[:, 3]) + (u[:, 4] > 0.8))
y = np.floor(mean * np.sqrt(-np.log(1 - u[:, FEATURES])))
held = y[TRAINING:]
with open("boosting.csv", "w") as out:
    out.write(f"# scikit-learn {sklearn.__version__}, HistGradientBoostingRegressor: 100 trees of 15 leaves\n")
    out.write("# loss: on the held-out rows, the mean pinball loss or Poisson deviance. sum: of all targets.\n")
    for name, loss, p in ("median", "absolute_error", 0.5), ("quantile", "quantile", 0.9), ("poisson", "poisson", None):
        model = HistGradientBoostingRegressor(loss=loss, quantile=p, max_iter=100, max_leaf_nodes=15,
                                              categorical_features=[0], early_stopping=False)
        f = model.fit(x[:TRAINING], y[:TRAINING]).predict(x[TRAINING:])
        losses = (held - f) * (p - (held < f)) if p else 2 * (held * np.log(np.maximum(held, 1) / f) - held + f)
        out.write(f"{name},loss,{losses.mean():.6f}\n{name},sum,{y.sum():.0f}\n")
