"""What recomputing a curve from raw data and from printed counts have in common.

`curve_rows` groups the claims of a curve into its rows; read it first. `curve_estimates` turns
survival and Greenwood's sum into the expected value of a rate, an error or a limit, and
`life_tables` does the same for a row of a life table.
"""
