#!/usr/bin/env bash
# How home.tar.xz was made, with the `tieout` of commit 1b3f9ae on PATH. The data is synthetic.
# Never make it again with later code: it stands for the homes that users already have.
set -euo pipefail
archive=$(cd "$(dirname "$0")" && pwd)/home.tar.xz
export LOGNAME=analyst TIEOUT_HOME=/tmp/warehouse
mkdir "$TIEOUT_HOME"
cd "$(mktemp -d)"

header=determinant,trade_date,trading_hour,business_associate,resource,resource_type,baa,value
cat >rates.csv <<END
determinant,trade_date,end_date,value
CAISOGMCMarketServicesChargeRate,2026-06-01,open,0.15
END
cat >schedules.csv <<END
$header
DALoadSchedule,2026-06-15,1,SC,LOAD_A,LOAD,CISO,-100
DALoadSchedule,2026-06-15,2,SC,LOAD_A,LOAD,CISO,-50
DALoadSchedule,2026-06-15,1,0042,LOAD_B,LOAD,CISO,-40
END
cat >correction.csv <<END
$header
DALoadSchedule,2026-06-15,2,SC,LOAD_A,LOAD,CISO,-60
END
cat >reported.csv <<END
trade_date,business_associate,baa,charge_code,amount
2026-06-15,SC,CISO,4560,25.50
2026-06-15,0042,CISO,4560,6.00
END
cat >later.csv <<END
$header
DALoadSchedule,2026-06-15,1,SC,LOAD_A,LOAD,CISO,-200
END

tieout load rates.csv
tieout load schedules.csv
tieout load correction.csv
tieout load reported.csv
tieout run --date 2026-06-15
tieout run later.csv --date 2026-06-15 --statement T+70B --based-on initial

tar --create --xz --file "$archive" --directory "$TIEOUT_HOME" --exclude ./cache --sort name \
    --owner 0 --group 0 --numeric-owner .
rm -r "$TIEOUT_HOME"
