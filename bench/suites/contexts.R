# Slurm must start before R does, so the work is in a script of its own.

status <- system2("tools/with-slurm", c("Rscript", "bench/contexts.R"))
report("contexts on Slurm and sockets, checks passed", status == 0L, 1, 1, unit = "")
