__shoal_complete date '
    -d --date=now,yesterday,tomorrow  Show this time instead of the present
    -f --file=FILE                    Show each time listed in a file
    -r --reference=FILE               Show when this file was changed
    -u --utc --universal              Use UTC
    -I --iso-8601[=date,hours,minutes,seconds,ns]  Write as ISO 8601
    -R --rfc-email                    Write as in a mail header
    --rfc-3339=date,seconds,ns        Write as RFC 3339
    -s --set=                         Set the clock
    --debug                           Explain how the time was read
    :
'
