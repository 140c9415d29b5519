#!/bin/sh
# Writes this folder with the second release, d74fb15: ./make.sh PATH/TO/kmcheck
set -eu
kmcheck=$1
cd "$(dirname "$0")"
here=$PWD
trial="--data trial.csv --group TRTP --unit months"
brief='import json, sys
for cell in json.load(sys.stdin)["cells"]:
    print(*(cell[name] for name in ("file", "row", "column", "printed", "verdict")), sep="\t")'

cd ../../../examples
"$kmcheck" audit table.txt $trial --where PARAMCD=PFS --save-case "$here/saved/table-with-data.yaml" --force
for name in table abstract listing; do
    "$kmcheck" audit $name.txt --save-case "$here/saved/$name.yaml" --force || true
done
"$kmcheck" audit abstract.txt table.txt --screen >"$here/papers.csv" || true
cd ../tests/audit/listings
for name in r-cox r-medians sas-product-limit; do
    "$kmcheck" audit $name.txt --data trial.csv --time days --event died --group arm \
        --save-case "$here/saved/$name-with-data.yaml" --force || true
done
cd "$here"
{ "$kmcheck" audit saved --json || true; } | python3 -c "$brief" >saved.tsv
"$kmcheck" run --impl ../run/library.py --baseline baseline.yaml --update-baseline --out "$(mktemp -d)"
