# Rscript examples/study/make.R, from the root of the project: a made-up study of 150 subjects with
# four outputs. One has a programming error, for the tutorial to find.
library(survival)
source("benchmarks/whole_study/simulate.R")
source("benchmarks/whole_study/text_tables.R")
setwd("examples/study")
for (part in c("adam", "tlf", "corrected")) dir.create(part, showWarnings = FALSE)
set.seed(7)
adsl <- simulate_subjects(150)
adtte <- subset(simulate_endpoints(adsl), PARAMCD %in% c("OS", "PFS"))
write.csv(adsl, "adam/adsl.csv", row.names = FALSE, quote = FALSE)
write.csv(adtte, "adam/adtte.csv", row.names = FALSE, quote = FALSE)
rows <- analysis_rows(adtte, adsl)
os <- subset(rows, PARAMCD == "OS")
pfs <- subset(rows, PARAMCD == "PFS")
ITT <- "Intent-to-Treat Population"

ages <- sprintf("%.1f", tapply(pfs$AGE, pfs$TRT01P, median))
save_text("tlf/t_pfs.txt", c("Table 14.2.1: Progression-Free Survival", ITT),
          rbind(summary_table(pfs), c("Median age, years", ages)), SUMMARY_NOTES)
save_text("tlf/t_pfs_subgroups.txt", c("Table 14.2.2: Progression-Free Survival by Subgroup", ITT),
          subgroup_table(pfs))
save_text("tlf/t_os_cox.txt", c("Table 14.2.3: Cox Model of Overall Survival", ITT), cox_table(os))
titles <- c("Table 14.2.4: Overall Survival Rates", "Per-Protocol Population")
save_text("tlf/t_os_rates.txt", titles, landmark_table(subset(os, SAFFL == "Y")))  # The error.
save_text("corrected/t_os_rates.txt", titles, landmark_table(subset(os, PPROTFL == "Y")))
