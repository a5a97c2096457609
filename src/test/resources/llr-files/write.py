"""Writes this folder's files with numpy and pandas. Each holds the three frames of 16 LLRs of Samples.java."""
import numpy as np
import pandas as pd

i = np.arange(48)
whole = ((i * 37 + 11) % 201 - 100).reshape(3, 16)
llrs = whole / 8

np.savetxt("savetxt.txt", llrs, header="Eb/N0 = 2.5 dB\nPAC(16,8)")
np.savetxt("savetxt-1d.txt", llrs.ravel())
np.savetxt("savetxt-columns.txt", llrs.T, fmt="%9.3f")
np.save("float32.npy", llrs.astype("<f4"))
np.save("float16.npy", llrs.astype("<f2"))
np.save("float64-big-endian.npy", llrs.astype(">f8"))
np.save("fortran.npy", np.asfortranarray(llrs))
np.save("columns.npy", llrs.T.copy())
np.save("columns-fortran.npy", llrs.T)
np.save("1d.npy", llrs.ravel())
np.save("3d.npy", llrs.reshape(3, 1, 16))
np.save("whole-int8.npy", whole.astype("i1"))
np.save("whole-int16-big-endian.npy", whole.astype(">i2"))
np.save("whole-int64.npy", whole.astype("<i8"))
for major in (2, 3):
    with open(f"version{major}.npy", "wb") as file:
        np.lib.format.write_array(file, llrs, version=(major, 0))
llrs.astype("<f4").tofile("tofile.f32")
llrs.astype("<f8").tofile("tofile.f64")
whole.astype("i1").tofile("whole-tofile.i8")
whole.astype("<i2").tofile("whole-tofile.i16")

table = pd.DataFrame(llrs)
table.to_csv("pandas.csv")
table.to_csv("pandas-no-index.csv", index=False)
table.to_csv("pandas-no-header.csv", header=False)
table.set_axis([7, 3, 12]).to_csv("pandas-filtered.csv")
table.add_prefix("llr").rename_axis("frame").to_csv("pandas-named.csv")
table.to_csv("pandas-german.csv", sep=";", decimal=",", encoding="utf-8-sig")
table.to_csv("pandas-utf16.tsv", sep="\t", encoding="utf-16")
table.T.to_csv("pandas-columns.csv")
table.T.to_csv("pandas-columns-no-index.csv", index=False)
pd.Series(llrs.ravel()).to_csv("pandas-series.csv")
pd.Series(llrs.ravel()).to_csv("pandas-series-no-index.csv", index=False)
