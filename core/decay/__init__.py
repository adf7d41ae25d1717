"""Demand that counts less the farther it is: 1 - d / R, with d its shortest standing route to any facility.

    maximise  sum over demand i of  w(i) * integral over severities s of  max over open j of (1 - d_s(i, j) / R)

Between two reliabilities of its routes nothing changes for a demand. Each such band of severities is a client of
maximum k-facility location. Without failures and with a large R, that is the p-median (Hakimi 1964).
"""
