format: 1
data: adam/adtte.csv
join: adam/adsl.csv
group: TRT01P
outputs:
  - file: tlf/t_pfs.txt
    ci: log-log
    accept: {Median age: checked with the table of demographics}
  - {file: tlf/t_pfs_subgroups.txt, reference: Placebo}
  - {file: tlf/t_os_cox.txt, ties: efron}
  - {file: corrected/t_os_rates.txt, ci: log-log}
