-- Counters are now checked against the recorded legs too, so what was known to agree no longer is.
-- The gateway reviews such tails when it starts.
update tails t set counters_agree = false where exists (select from facts where type = 'leg' and tail = t.tail);
