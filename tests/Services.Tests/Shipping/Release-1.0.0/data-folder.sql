SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

CREATE SCHEMA fleetcorrosion;

CREATE SCHEMA hangfire;

CREATE FUNCTION fleetcorrosion.due_list(today date, notice_days integer) RETURNS TABLE(tail text, element text, urgency integer, status text, verdict text, due_date date, due_cycles bigint, driver text, cycles_left bigint, last_inspection_date date)
    LANGUAGE sql STABLE
    AS $$
    select d.tail, d.element, u.urgency, d.status, d.verdict, d.due_date, d.due_cycles, d.driver,
           d.due_cycles - t.latest_cycles, d.last_inspection_date
    from due_dates d
    join tails t on t.tail = d.tail
    cross join lateral (select case
        when d.status = 'Ground' then 0
        when d.status = 'Review' then 1
        when d.due_date < today or d.due_cycles < t.latest_cycles then 2
        when d.due_date <= today + notice_days or d.due_cycles - t.latest_cycles <= t.cycles_per_year * notice_days / 365.25 then 3
        else 4 end as urgency) u
    where u.urgency <= 1
       -- A tail is in service until its retirement is recorded and it has stopped flying. Until then even a date that
       -- the plan dropped for retirement binds, and is listed once it is near.
       or d.due_date is not null
          and (t.retired_on is null or t.retired_on >= today or t.latest_day > t.retired_on)
          and (d.status <> 'RunOut' or u.urgency <= 3)
$$;

CREATE FUNCTION fleetcorrosion.mt_archive_stream(streamid character varying) RETURNS void
    LANGUAGE plpgsql
    AS $$
BEGIN
  update fleetcorrosion.mt_streams set is_archived = TRUE where id = streamid ;
  update fleetcorrosion.mt_events set is_archived = TRUE where stream_id = streamid ;
END;
$$;

CREATE FUNCTION fleetcorrosion.mt_grams_array(words text, use_unaccent boolean DEFAULT false) RETURNS text[]
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $$
        DECLARE
result text[];
        DECLARE
word text;
        DECLARE
clean_word text;
BEGIN
                FOREACH
word IN ARRAY string_to_array(words, ' ')
                LOOP
                     clean_word = regexp_replace(fleetcorrosion.mt_safe_unaccent(use_unaccent, word), '[^a-zA-Z0-9]+', '','g');
FOR i IN 1 .. length(clean_word)
                     LOOP
                         result := result || quote_literal(substr(lower(clean_word), i, 1));
                         result
:= result || quote_literal(substr(lower(clean_word), i, 2));
                         result
:= result || quote_literal(substr(lower(clean_word), i, 3));
END LOOP;
END LOOP;

RETURN ARRAY(SELECT DISTINCT e FROM unnest(result) AS a(e) ORDER BY e);
END;
$$;

CREATE FUNCTION fleetcorrosion.mt_grams_query(text, use_unaccent boolean DEFAULT false) RETURNS tsquery
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $_$
BEGIN
RETURN (SELECT array_to_string(fleetcorrosion.mt_grams_array($1, use_unaccent), ' & ') ::tsquery);
END
$_$;

CREATE FUNCTION fleetcorrosion.mt_grams_vector(text, use_unaccent boolean DEFAULT false) RETURNS tsvector
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $_$
BEGIN
RETURN (SELECT array_to_string(fleetcorrosion.mt_grams_array($1, use_unaccent), ' ') ::tsvector);
END
$_$;

CREATE FUNCTION fleetcorrosion.mt_immutable_date(value text) RETURNS date
    LANGUAGE sql IMMUTABLE
    AS $$
select value::date

$$;

CREATE FUNCTION fleetcorrosion.mt_immutable_time(value text) RETURNS time without time zone
    LANGUAGE sql IMMUTABLE
    AS $$
select value::time

$$;

CREATE FUNCTION fleetcorrosion.mt_immutable_timestamp(value text) RETURNS timestamp without time zone
    LANGUAGE sql IMMUTABLE
    AS $$
select value::timestamp

$$;

CREATE FUNCTION fleetcorrosion.mt_immutable_timestamptz(value text) RETURNS timestamp with time zone
    LANGUAGE sql IMMUTABLE
    AS $$
select value::timestamptz

$$;

CREATE FUNCTION fleetcorrosion.mt_jsonb_append(jsonb, text[], jsonb, boolean, jsonb DEFAULT NULL::jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    val ALIAS FOR $3;
    if_not_exists ALIAS FOR $4;
    patch_expression ALIAS FOR $5;
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'array' THEN
        CASE
            WHEN NOT if_not_exists THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            WHEN patch_expression IS NULL AND jsonb_typeof(val) = 'object' AND NOT tmp_value @> jsonb_build_array(val) THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            WHEN patch_expression IS NULL AND jsonb_typeof(val) <> 'object' AND NOT tmp_value @> val THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            WHEN patch_expression IS NOT NULL AND jsonb_typeof(patch_expression) = 'array' AND jsonb_array_length(patch_expression) = 0 THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            ELSE NULL;
            END CASE;
    END IF;
    RETURN retval;
END;
$_$;

CREATE FUNCTION fleetcorrosion.mt_jsonb_append_key_value(jsonb, text[], jsonb, boolean) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    val ALIAS FOR $3;
    if_not_exists ALIAS FOR $4;
    tmp_value jsonb;
    _key text;
BEGIN
    tmp_value = retval #> location;

    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'object' THEN
        CASE
            WHEN NOT if_not_exists THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            WHEN NOT tmp_value ?| ARRAY(SELECT jsonb_object_keys(val)) THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            ELSE NULL;
        END CASE;
    END IF;
    RETURN retval;
END;
$_$;

CREATE FUNCTION fleetcorrosion.mt_jsonb_copy(jsonb, text[], text[]) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    src_path ALIAS FOR $2;
    dst_path ALIAS FOR $3;
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> src_path;
    retval = fleetcorrosion.mt_jsonb_fix_null_parent(retval, dst_path);
    RETURN jsonb_set(retval, dst_path, tmp_value::jsonb, TRUE);
END;
$_$;

CREATE FUNCTION fleetcorrosion.mt_jsonb_duplicate(jsonb, text[], jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    targets ALIAS FOR $3;
    tmp_value jsonb;
    target_path text[];
    target text;
BEGIN
    FOR target IN SELECT jsonb_array_elements_text(targets)
    LOOP
        target_path = fleetcorrosion.mt_jsonb_path_to_array(target, '\.');
        retval = fleetcorrosion.mt_jsonb_copy(retval, location, target_path);
    END LOOP;

    RETURN retval;
END;
$_$;

CREATE FUNCTION fleetcorrosion.mt_jsonb_fix_null_parent(jsonb, text[]) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
retval ALIAS FOR $1;
    dst_path ALIAS FOR $2;
    dst_path_segment text[] = ARRAY[]::text[];
    dst_path_array_length integer;
    i integer = 1;
BEGIN
    dst_path_array_length = array_length(dst_path, 1);
    WHILE i <=(dst_path_array_length - 1)
    LOOP
        dst_path_segment = dst_path_segment || ARRAY[dst_path[i]];
        IF retval #> dst_path_segment IS NULL OR retval #> dst_path_segment = 'null'::jsonb THEN
            retval = jsonb_set(retval, dst_path_segment, '{}'::jsonb, TRUE);
        END IF;
        i = i + 1;
    END LOOP;

    RETURN retval;
END;
$_$;

CREATE FUNCTION fleetcorrosion.mt_jsonb_increment(jsonb, text[], numeric) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
retval ALIAS FOR $1;
    location ALIAS FOR $2;
    increment_value ALIAS FOR $3;
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NULL THEN
        tmp_value = to_jsonb(0);
END IF;

RETURN jsonb_set(retval, location, to_jsonb(tmp_value::numeric + increment_value), TRUE);
END;
$_$;

CREATE FUNCTION fleetcorrosion.mt_jsonb_insert(jsonb, text[], jsonb, integer, boolean, jsonb DEFAULT NULL::jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    val ALIAS FOR $3;
    elm_index ALIAS FOR $4;
    if_not_exists ALIAS FOR $5;
    patch_expression ALIAS FOR $6;
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'array' THEN
        IF elm_index IS NULL THEN
            elm_index = jsonb_array_length(tmp_value) + 1;
        END IF;
        CASE
            WHEN NOT if_not_exists THEN
                retval = jsonb_insert(retval, location || elm_index::text, val);
            WHEN patch_expression IS NULL AND jsonb_typeof(val) = 'object' AND NOT tmp_value @> jsonb_build_array(val) THEN
                retval = jsonb_insert(retval, location || elm_index::text, val);
            WHEN patch_expression IS NULL AND jsonb_typeof(val) <> 'object' AND NOT tmp_value @> val THEN
                retval = jsonb_insert(retval, location || elm_index::text, val);
            WHEN patch_expression IS NOT NULL AND jsonb_typeof(patch_expression) = 'array' AND jsonb_array_length(patch_expression) = 0 THEN
                retval = jsonb_insert(retval, location || elm_index::text, val);
            ELSE NULL;
        END CASE;
    END IF;
    RETURN retval;
END;
$_$;

CREATE FUNCTION fleetcorrosion.mt_jsonb_move(jsonb, text[], text) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    src_path ALIAS FOR $2;
    dst_name ALIAS FOR $3;
    dst_path text[];
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> src_path;
    retval = retval #- src_path;
    dst_path = src_path;
    dst_path[array_length(dst_path, 1)] = dst_name;
    retval = fleetcorrosion.mt_jsonb_fix_null_parent(retval, dst_path);
    RETURN jsonb_set(retval, dst_path, tmp_value, TRUE);
END;
$_$;

CREATE FUNCTION fleetcorrosion.mt_jsonb_patch(jsonb, jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    patchset ALIAS FOR $2;
    patch jsonb;
    patch_path text[];
    patch_expression jsonb;
    value jsonb;
BEGIN
    FOR patch IN SELECT * from jsonb_array_elements(patchset)
    LOOP
        patch_path = fleetcorrosion.mt_jsonb_path_to_array((patch->>'path')::text, '\.');

        patch_expression = null;
        IF (patch->>'type') IN ('remove', 'append_if_not_exists', 'insert_if_not_exists') AND (patch->>'expression') IS NOT NULL THEN
            patch_expression = jsonb_path_query_array(retval #> patch_path, (patch->>'expression')::jsonpath);
        END IF;

        CASE patch->>'type'
            WHEN 'set' THEN
                retval = jsonb_set(retval, patch_path, (patch->'value')::jsonb, TRUE);
            WHEN 'delete' THEN
                retval = retval#-patch_path;
            WHEN 'append' THEN
                retval = fleetcorrosion.mt_jsonb_append(retval, patch_path, (patch->'value')::jsonb, FALSE);
            WHEN 'append_if_not_exists' THEN
                retval = fleetcorrosion.mt_jsonb_append(retval, patch_path, (patch->'value')::jsonb, TRUE, patch_expression);
            WHEN 'append_key_value' THEN
                retval = fleetcorrosion.mt_jsonb_append_key_value(retval, patch_path, (patch->'key_value')::jsonb, FALSE);
            WHEN 'append_key_value_if_not_exists' THEN
                retval = fleetcorrosion.mt_jsonb_append_key_value(retval, patch_path, (patch->'key_value')::jsonb, TRUE);
            WHEN 'insert' THEN
                retval = fleetcorrosion.mt_jsonb_insert(retval, patch_path, (patch->'value')::jsonb, (patch->>'index')::integer, FALSE);
            WHEN 'insert_if_not_exists' THEN
                retval = fleetcorrosion.mt_jsonb_insert(retval, patch_path, (patch->'value')::jsonb, (patch->>'index')::integer, TRUE, patch_expression);
            WHEN 'remove' THEN
                retval = fleetcorrosion.mt_jsonb_remove(retval, patch_path, COALESCE(patch_expression, (patch->'value')::jsonb));
            WHEN 'remove_key' THEN
                retval = fleetcorrosion.mt_jsonb_remove_key(retval, patch_path, (patch->>'key'));
            WHEN 'duplicate' THEN
                retval = fleetcorrosion.mt_jsonb_duplicate(retval, patch_path, (patch->'targets')::jsonb);
            WHEN 'rename' THEN
                retval = fleetcorrosion.mt_jsonb_move(retval, patch_path, (patch->>'to')::text);
            WHEN 'increment' THEN
                retval = fleetcorrosion.mt_jsonb_increment(retval, patch_path, (patch->>'increment')::numeric);
            WHEN 'increment_float' THEN
                retval = fleetcorrosion.mt_jsonb_increment(retval, patch_path, (patch->>'increment')::numeric);
            ELSE NULL;
        END CASE;
    END LOOP;
    RETURN retval;
END;
$_$;

CREATE FUNCTION fleetcorrosion.mt_jsonb_path_to_array(text, character) RETURNS text[]
    LANGUAGE plpgsql
    AS $_$
DECLARE
    location ALIAS FOR $1;
    regex_pattern ALIAS FOR $2;
BEGIN
RETURN regexp_split_to_array(location, regex_pattern)::text[];
END;
$_$;

CREATE FUNCTION fleetcorrosion.mt_jsonb_remove(jsonb, text[], jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    val ALIAS FOR $3;
    tmp_value jsonb;
    tmp_remove jsonb;
    patch_remove jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'array' THEN
        IF jsonb_typeof(val) = 'array' THEN
            tmp_remove = val;
        ELSE
            tmp_remove = jsonb_build_array(val);
        END IF;

        FOR patch_remove IN SELECT * FROM jsonb_array_elements(tmp_remove)
        LOOP
            tmp_value =(SELECT jsonb_agg(elem)
            FROM jsonb_array_elements(tmp_value) AS elem
            WHERE elem <> patch_remove);
        END LOOP;

        IF tmp_value IS NULL THEN
            tmp_value = '[]'::jsonb;
        END IF;
    END IF;
    RETURN jsonb_set(retval, location, tmp_value, FALSE);
END;
$_$;

CREATE FUNCTION fleetcorrosion.mt_jsonb_remove_key(jsonb, text[], text) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    _key ALIAS FOR $3;
    tmp_value jsonb;
    tmp_remove jsonb;
    patch_remove jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'object' THEN
        RETURN jsonb_set(retval, location, tmp_value - _key, FALSE);
    END IF;
    RETURN retval;
END;
$_$;

CREATE FUNCTION fleetcorrosion.mt_mark_event_progression(name character varying, last_encountered bigint) RETURNS void
    LANGUAGE plpgsql
    AS $$
BEGIN
INSERT INTO fleetcorrosion.mt_event_progression (name, last_seq_id, last_updated)
VALUES (name, last_encountered, transaction_timestamp())
ON CONFLICT ON CONSTRAINT pk_mt_event_progression
    DO
UPDATE SET last_seq_id = last_encountered, last_updated = transaction_timestamp();

END;

$$;

CREATE FUNCTION fleetcorrosion.mt_mark_progression_with_skip(shard_name character varying, ending_sequence bigint, starting_sequence bigint) RETURNS bigint
    LANGUAGE plpgsql
    AS $$
DECLARE
    current_value bigint;
BEGIN
    select last_seq_id into current_value from fleetcorrosion.mt_event_progression where name = shard_name;

    IF current_value is null then
        -- Bootstrap the high-water row on first invocation. Previously this branch
        -- returned 0, which left HighWaterAgent.CheckNowAsync polling forever because
        -- statistics.CurrentMark never advanced. Issue #4425.
        INSERT INTO fleetcorrosion.mt_event_progression (name, last_seq_id, last_updated)
        VALUES (shard_name, ending_sequence, transaction_timestamp())
        ON CONFLICT ON CONSTRAINT pk_mt_event_progression
            DO UPDATE SET last_seq_id = ending_sequence, last_updated = transaction_timestamp();
        IF ending_sequence > starting_sequence THEN
            -- Idempotent: a rebuild/replay re-marks the same skip (ending_sequence is the
            -- PK). Re-recording an existing gap is a no-op. Conflict target is the PK
            -- constraint (the bare column name collides with the function parameter). #4530.
            insert into fleetcorrosion.mt_high_water_skips (ending_sequence, starting_sequence) values (ending_sequence, starting_sequence)
                on conflict on constraint pkey_mt_high_water_skips_ending_sequence do nothing;
        END IF;
        return ending_sequence;
    ELSIF current_value = starting_sequence THEN
        update fleetcorrosion.mt_event_progression SET last_seq_id = ending_sequence, last_updated = transaction_timestamp() where shard_name = name;
        insert into fleetcorrosion.mt_high_water_skips (ending_sequence, starting_sequence) values (ending_sequence, starting_sequence)
            on conflict on constraint pkey_mt_high_water_skips_ending_sequence do nothing;
        return ending_sequence;
    ELSE
        return current_value;
    END IF;
END
$$;

CREATE FUNCTION fleetcorrosion.mt_quick_append_events(stream character varying, stream_type character varying, tenantid character varying, event_ids uuid[], event_types character varying[], dotnet_types character varying[], bodies jsonb[], bdatas bytea[], headers jsonb[], timestamps timestamp with time zone[], expected_version bigint DEFAULT NULL::bigint) RETURNS bigint[]
    LANGUAGE plpgsql
    AS $$
DECLARE
	event_version bigint;
	stream_is_archived boolean;
	event_type varchar;
	event_id uuid;
	body jsonb;
	index int;
	seq bigint;
    actual_tenant varchar;
    is_new_stream boolean := false;
	return_value bigint[];
BEGIN
    if expected_version IS NOT NULL then
        -- COALESCE turns the NULL we get for a brand-new stream into 0, so a
        -- FetchForWriting against a non-existent stream (which sets
        -- ExpectedVersionOnServer = 0) and a StartStream(id, version: 0) both
        -- land on the new-stream branch instead of mis-firing the guard.
        select version, is_archived into event_version, stream_is_archived from fleetcorrosion.mt_streams where id = stream;
        if COALESCE(event_version, 0) != expected_version then
            RAISE EXCEPTION 'Stream version mismatch on ''%'': expected %, actual %', stream, expected_version, COALESCE(event_version, 0) USING ERRCODE = 'MT003';
        end if;
    else
        select version, is_archived into event_version, stream_is_archived from fleetcorrosion.mt_streams where id = stream;
    end if;

	if event_version IS NULL then
		event_version = 0;
		is_new_stream := true;
		-- #5456 follow-up: insert the FINAL version straight away rather than 0 plus a
		-- trailing UPDATE of the row we just wrote in this same transaction. That UPDATE
		-- is a second heap tuple + WAL record per stream creation for no observable gain
		-- -- nothing outside this transaction can see the intermediate 0. The trailing
		-- UPDATE below is skipped for this branch via is_new_stream.
		insert into fleetcorrosion.mt_streams (id, type, version, timestamp, tenant_id) values (stream, stream_type, COALESCE(array_length(event_ids, 1), 0), now(), tenantid);
    else
        if stream_is_archived then
            RAISE EXCEPTION 'Attempted to append event to archived stream with Id ''%''.', stream USING ERRCODE = 'MT001';
        end if;
        if tenantid IS NOT NULL then
            select tenant_id into actual_tenant from fleetcorrosion.mt_streams where id = stream;
            if actual_tenant != tenantid then
                RAISE EXCEPTION 'The tenantid does not match the existing stream';
            end if;
        end if;
	end if;

	index := 1;
	-- #5062: array_length('{}', 1) is NULL in PostgreSQL, not 0, so a call with an
	-- empty event array used to return ARRAY[NULL] -- a bigint[] whose only element
	-- is NULL, which Npgsql cannot read into long[] ('Cannot read a non-nullable
	-- collection of elements because the returned array contains nulls'). COALESCE
	-- makes the empty case mean what it says: zero events appended, so the final
	-- version is the stream's current version.
	return_value := ARRAY[event_version + COALESCE(array_length(event_ids, 1), 0)];

	foreach event_id in ARRAY event_ids
	loop
        seq := nextval('fleetcorrosion.mt_events_sequence');
		return_value := array_append(return_value, seq);

	    event_version := event_version + 1;
		event_type = event_types[index];
		body = bodies[index];

		-- #4515 / #4578 / Phase 2: bdatas[index] carries the binary payload
		-- for events opted in to binary serialization (NULL otherwise).
		-- bodies[index] is the {} JSON placeholder for those events so the
		-- existing data jsonb NOT NULL constraint stays intact.
		insert into fleetcorrosion.mt_events
			(seq_id, id, stream_id, version, data, bdata, type, tenant_id, timestamp, mt_dotnet_type, is_archived, headers)
		values
			(seq, event_id, stream, event_version, body, bdatas[index], event_type, tenantid, timestamps[index], dotnet_types[index], FALSE, headers[index]);

		index := index + 1;
	end loop;

	-- A brand-new stream already carries its final version from the insert above, so the
	-- UPDATE is only needed when we appended onto a stream that already existed.
	--
	-- #5539: and only when we actually appended something. With ZERO events this was a BLIND write-back
	-- of the version read at the top of the function, and under READ COMMITTED that is a lost update: the
	-- UPDATE waits on a concurrent appender's row lock, the winner commits, the WHERE clause is
	-- re-evaluated against the new row, and `set version = <the stale value>` lands -- leaving
	-- mt_streams.version BELOW the stream's own events. Every later append then computes a version that
	-- already exists and dies on pk_mt_events_stream_and_version, forever, until the row is repaired by
	-- hand. A non-empty call cannot do this: its first INSERT collides with the winner on that same
	-- primary key and rolls the whole thing back, which is why only the empty case was exposed.
	--
	-- Two independent guards, because either alone would have been enough and the cost of both is nil:
	--   * the append count -- appending nothing has nothing to write, so the correct number of statements
	--     is zero rather than one that happens to be harmless;
	--   * greatest(), so the write-back can never LOWER a stream's version whoever calls it. An append
	--     only ever moves a version forward, so this is a no-op on every correct path and a backstop on
	--     any future caller that reads the version and then writes it back.
	if not is_new_stream and COALESCE(array_length(event_ids, 1), 0) > 0 then
		update fleetcorrosion.mt_streams set version = greatest(version, event_version), timestamp = now() where id = stream;
	end if;

	return return_value;
END
$$;

CREATE FUNCTION fleetcorrosion.mt_safe_unaccent(use_unaccent boolean, word text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $$
BEGIN
IF use_unaccent THEN
    RETURN public.unaccent(word);
ELSE
    RETURN word;
END IF;
END;
$$;

SET default_tablespace = '';

SET default_table_access_method = heap;

CREATE TABLE fleetcorrosion.api_keys (
    id uuid NOT NULL,
    digest bytea NOT NULL,
    name text NOT NULL,
    role text NOT NULL,
    tails text[],
    created_at timestamp with time zone NOT NULL,
    created_by text NOT NULL,
    revoked_at timestamp with time zone,
    revoked_by text
);

CREATE TABLE fleetcorrosion.assessments (
    tail text NOT NULL COLLATE pg_catalog."C",
    element text NOT NULL COLLATE pg_catalog."C",
    digest uuid NOT NULL
)
WITH (fillfactor='80');

CREATE TABLE fleetcorrosion.due_dates (
    tail text NOT NULL COLLATE pg_catalog."C",
    element text NOT NULL COLLATE pg_catalog."C",
    status text NOT NULL COLLATE pg_catalog."C",
    verdict text NOT NULL COLLATE pg_catalog."C",
    due_date date,
    due_cycles bigint,
    driver text COLLATE pg_catalog."C",
    last_inspection_date date
)
WITH (fillfactor='80');

CREATE TABLE fleetcorrosion.due_notices (
    tail text NOT NULL COLLATE pg_catalog."C",
    element text NOT NULL COLLATE pg_catalog."C",
    urgency smallint NOT NULL,
    last_inspection_date date,
    due_date date NOT NULL
);

CREATE TABLE fleetcorrosion.facts (
    type text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    tail text NOT NULL COLLATE pg_catalog."C",
    version bigint NOT NULL,
    digests uuid[] NOT NULL,
    sent_by text NOT NULL,
    received_at timestamp with time zone NOT NULL,
    day date,
    cycles integer,
    hours double precision,
    withdrawn boolean DEFAULT false NOT NULL,
    confirmed boolean DEFAULT false NOT NULL,
    held_because text
);

CREATE TABLE fleetcorrosion.migrations (
    name text NOT NULL,
    format_version integer NOT NULL
);

CREATE TABLE fleetcorrosion.mt_doc_deadletterevent (
    id uuid NOT NULL,
    data jsonb NOT NULL,
    mt_last_modified timestamp with time zone DEFAULT transaction_timestamp(),
    mt_version uuid DEFAULT (md5(((random())::text || (clock_timestamp())::text)))::uuid NOT NULL,
    mt_dotnet_type character varying
);

CREATE TABLE fleetcorrosion.mt_event_progression (
    name character varying NOT NULL,
    last_seq_id bigint,
    last_updated timestamp with time zone DEFAULT transaction_timestamp(),
    mode character varying DEFAULT 'none'::character varying,
    rebuild_threshold integer DEFAULT 0,
    assigned_node integer DEFAULT 0,
    heartbeat timestamp with time zone,
    agent_status character varying(20),
    pause_reason text,
    running_on_node integer,
    warning_behind_threshold bigint,
    critical_behind_threshold bigint,
    failure_category character varying(50),
    failure_event_sequence bigint,
    failure_event_type character varying(500),
    failure_event_tenant_id character varying(500)
);

CREATE TABLE fleetcorrosion.mt_event_projection_floors (
    name character varying NOT NULL,
    tenant_id character varying NOT NULL,
    floor bigint NOT NULL,
    last_updated timestamp with time zone DEFAULT transaction_timestamp()
);

CREATE TABLE fleetcorrosion.mt_events (
    seq_id bigint NOT NULL,
    id uuid NOT NULL,
    stream_id character varying,
    version bigint NOT NULL,
    data jsonb NOT NULL,
    bdata bytea,
    type character varying(500) NOT NULL,
    "timestamp" timestamp with time zone DEFAULT '2026-12-21 04:13:00.865233+00'::timestamp with time zone NOT NULL,
    tenant_id character varying DEFAULT '*DEFAULT*'::character varying,
    mt_dotnet_type character varying,
    headers jsonb,
    is_archived boolean DEFAULT false
);

CREATE SEQUENCE fleetcorrosion.mt_events_sequence
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE fleetcorrosion.mt_events_sequence OWNED BY fleetcorrosion.mt_events.seq_id;

CREATE TABLE fleetcorrosion.mt_high_water_skips (
    ending_sequence bigint NOT NULL,
    starting_sequence bigint NOT NULL,
    "timestamp" timestamp with time zone DEFAULT transaction_timestamp()
);

CREATE TABLE fleetcorrosion.mt_streams (
    id character varying NOT NULL,
    type character varying,
    version bigint,
    "timestamp" timestamp with time zone DEFAULT now() NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL,
    tenant_id character varying DEFAULT '*DEFAULT*'::character varying,
    compacted_version bigint DEFAULT 0 NOT NULL,
    is_archived boolean DEFAULT false
);

CREATE TABLE fleetcorrosion.progress (
    stage text NOT NULL COLLATE pg_catalog."C",
    tail text NOT NULL COLLATE pg_catalog."C",
    facts_version bigint DEFAULT 0 NOT NULL,
    method_version integer DEFAULT 0 NOT NULL
)
WITH (fillfactor='50');

CREATE TABLE fleetcorrosion.review_items (
    tail text NOT NULL COLLATE pg_catalog."C",
    element text NOT NULL COLLATE pg_catalog."C",
    fact_type text NOT NULL COLLATE pg_catalog."C",
    fact_id text NOT NULL COLLATE pg_catalog."C",
    kind smallint NOT NULL,
    why text NOT NULL,
    opened_at timestamp with time zone NOT NULL,
    closed_at timestamp with time zone,
    closed_after bigint,
    closed_version bigint,
    closed_status text
);

CREATE TABLE fleetcorrosion.schedules (
    tail text NOT NULL COLLATE pg_catalog."C",
    element text NOT NULL COLLATE pg_catalog."C",
    digest uuid NOT NULL,
    body text NOT NULL
)
WITH (fillfactor='80');

CREATE TABLE fleetcorrosion.sessions (
    digest bytea NOT NULL,
    name text NOT NULL,
    role text NOT NULL,
    tails text[],
    key_digest bytea,
    is_link boolean NOT NULL,
    expires_at timestamp with time zone NOT NULL
);

CREATE TABLE fleetcorrosion.tail_index (
    tail text NOT NULL COLLATE pg_catalog."C",
    scope smallint NOT NULL,
    element text NOT NULL COLLATE pg_catalog."C",
    day date,
    version bigint NOT NULL,
    superseded_at bigint,
    fact_type text NOT NULL COLLATE pg_catalog."C",
    fact_id text NOT NULL COLLATE pg_catalog."C",
    received_at timestamp with time zone NOT NULL,
    body text NOT NULL
);

CREATE TABLE fleetcorrosion.tails (
    tail text NOT NULL COLLATE pg_catalog."C",
    match_key text NOT NULL COLLATE pg_catalog."C",
    aircraft text,
    cycles_per_year double precision NOT NULL,
    facts_version bigint DEFAULT 0 NOT NULL,
    catalogue_revision bigint DEFAULT 0 NOT NULL,
    counters_agree boolean DEFAULT false NOT NULL,
    latest_day date,
    latest_cycles integer,
    retired_on date,
    changed_at timestamp with time zone NOT NULL
)
WITH (fillfactor='50');

CREATE TABLE fleetcorrosion.webhooks (
    id uuid NOT NULL,
    url text NOT NULL,
    messages text[] NOT NULL,
    secret text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    created_by text NOT NULL,
    sequence bigint NOT NULL,
    part integer DEFAULT 0 NOT NULL,
    delivered_at timestamp with time zone,
    failures integer DEFAULT 0 NOT NULL,
    failing_since timestamp with time zone,
    last_error text,
    free_at timestamp with time zone DEFAULT now() NOT NULL,
    lease uuid
)
WITH (fillfactor='50');

CREATE TABLE hangfire.aggregatedcounter (
    id bigint NOT NULL,
    key text NOT NULL,
    value bigint NOT NULL,
    expireat timestamp with time zone
);

CREATE SEQUENCE hangfire.aggregatedcounter_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE hangfire.aggregatedcounter_id_seq OWNED BY hangfire.aggregatedcounter.id;

CREATE TABLE hangfire.counter (
    id bigint NOT NULL,
    key text NOT NULL,
    value bigint NOT NULL,
    expireat timestamp with time zone
);

CREATE SEQUENCE hangfire.counter_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE hangfire.counter_id_seq OWNED BY hangfire.counter.id;

CREATE TABLE hangfire.hash (
    id bigint NOT NULL,
    key text NOT NULL,
    field text NOT NULL,
    value text,
    expireat timestamp with time zone,
    updatecount integer DEFAULT 0 NOT NULL
);

CREATE SEQUENCE hangfire.hash_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE hangfire.hash_id_seq OWNED BY hangfire.hash.id;

CREATE TABLE hangfire.job (
    id bigint NOT NULL,
    stateid bigint,
    statename text,
    invocationdata jsonb NOT NULL,
    arguments jsonb NOT NULL,
    createdat timestamp with time zone NOT NULL,
    expireat timestamp with time zone,
    updatecount integer DEFAULT 0 NOT NULL
);

CREATE SEQUENCE hangfire.job_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE hangfire.job_id_seq OWNED BY hangfire.job.id;

CREATE TABLE hangfire.jobparameter (
    id bigint NOT NULL,
    jobid bigint NOT NULL,
    name text NOT NULL,
    value text,
    updatecount integer DEFAULT 0 NOT NULL
);

CREATE SEQUENCE hangfire.jobparameter_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE hangfire.jobparameter_id_seq OWNED BY hangfire.jobparameter.id;

CREATE TABLE hangfire.jobqueue (
    id bigint NOT NULL,
    jobid bigint NOT NULL,
    queue text NOT NULL,
    fetchedat timestamp with time zone,
    updatecount integer DEFAULT 0 NOT NULL
);

CREATE SEQUENCE hangfire.jobqueue_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE hangfire.jobqueue_id_seq OWNED BY hangfire.jobqueue.id;

CREATE TABLE hangfire.list (
    id bigint NOT NULL,
    key text NOT NULL,
    value text,
    expireat timestamp with time zone,
    updatecount integer DEFAULT 0 NOT NULL
);

CREATE SEQUENCE hangfire.list_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE hangfire.list_id_seq OWNED BY hangfire.list.id;

CREATE TABLE hangfire.lock (
    resource text NOT NULL,
    updatecount integer DEFAULT 0 NOT NULL,
    acquired timestamp with time zone
);

CREATE TABLE hangfire.schema (
    version integer NOT NULL
);

CREATE TABLE hangfire.server (
    id text NOT NULL,
    data jsonb,
    lastheartbeat timestamp with time zone NOT NULL,
    updatecount integer DEFAULT 0 NOT NULL
);

CREATE TABLE hangfire.set (
    id bigint NOT NULL,
    key text NOT NULL,
    score double precision NOT NULL,
    value text NOT NULL,
    expireat timestamp with time zone,
    updatecount integer DEFAULT 0 NOT NULL
);

CREATE SEQUENCE hangfire.set_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE hangfire.set_id_seq OWNED BY hangfire.set.id;

CREATE TABLE hangfire.state (
    id bigint NOT NULL,
    jobid bigint NOT NULL,
    name text NOT NULL,
    reason text,
    createdat timestamp with time zone NOT NULL,
    data jsonb,
    updatecount integer DEFAULT 0 NOT NULL
);

CREATE SEQUENCE hangfire.state_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE hangfire.state_id_seq OWNED BY hangfire.state.id;

ALTER TABLE ONLY hangfire.aggregatedcounter ALTER COLUMN id SET DEFAULT nextval('hangfire.aggregatedcounter_id_seq'::regclass);

ALTER TABLE ONLY hangfire.counter ALTER COLUMN id SET DEFAULT nextval('hangfire.counter_id_seq'::regclass);

ALTER TABLE ONLY hangfire.hash ALTER COLUMN id SET DEFAULT nextval('hangfire.hash_id_seq'::regclass);

ALTER TABLE ONLY hangfire.job ALTER COLUMN id SET DEFAULT nextval('hangfire.job_id_seq'::regclass);

ALTER TABLE ONLY hangfire.jobparameter ALTER COLUMN id SET DEFAULT nextval('hangfire.jobparameter_id_seq'::regclass);

ALTER TABLE ONLY hangfire.jobqueue ALTER COLUMN id SET DEFAULT nextval('hangfire.jobqueue_id_seq'::regclass);

ALTER TABLE ONLY hangfire.list ALTER COLUMN id SET DEFAULT nextval('hangfire.list_id_seq'::regclass);

ALTER TABLE ONLY hangfire.set ALTER COLUMN id SET DEFAULT nextval('hangfire.set_id_seq'::regclass);

ALTER TABLE ONLY hangfire.state ALTER COLUMN id SET DEFAULT nextval('hangfire.state_id_seq'::regclass);

INSERT INTO fleetcorrosion.api_keys VALUES
	('01a296cd-85e8-7bc7-911a-dc0174061dd6', '\xff823db4bf5d00b4bdc575434cd9a3adb2a9e3361b3f9202de9cef083c8e3c81', 'admin', 'Admin', NULL, '2026-12-21 04:13:01.288856+00', 'system:configuration', NULL, NULL);

INSERT INTO fleetcorrosion.assessments VALUES
	('ZZ-UNTOUCHED', 'spar-cap', 'c0298db5-39c3-1f75-56a9-ee66ee6082fa'),
	('ZZ-ENLARGED', 'spar-cap', '577268dc-3393-83b9-3196-eebb44c86834'),
	('ZZ-RETYPED', 'spar-cap', '17ef429d-ebb9-83d6-585b-a15d5b712ad6'),
	('ZZ-DOUBLER', 'spar-cap', 'd3770116-1844-a18e-b839-fad78acbd11d'),
	('ZZ-CRATER', 'spar-cap', '272b51bf-8c37-3e1b-3384-42961852ee14'),
	('ZZ-CONTESTED', 'spar-cap', '79fdf952-3d4b-8a95-c2f5-7c16d9c50b86'),
	('ZZ-LOW', 'spar-cap', '3cc627a4-6987-d69f-27ab-fe76e93490aa');

INSERT INTO fleetcorrosion.due_dates VALUES
	('ZZ-UNTOUCHED', 'spar-cap', 'Inspect', 'LifeLimited', '2027-01-30', 21348, 'Approval', '2026-11-01'),
	('ZZ-ENLARGED', 'spar-cap', 'Inspect', 'Inadmissible', '2027-01-30', 21348, 'Approval', '2026-11-01'),
	('ZZ-RETYPED', 'spar-cap', 'Inspect', 'LifeLimited', '2027-01-30', 21348, 'Approval', '2026-11-01'),
	('ZZ-DOUBLER', 'spar-cap', 'Inspect', 'LifeLimited', '2030-11-30', 26136, 'Approval', '2026-12-01'),
	('ZZ-CRATER', 'spar-cap', 'Inspect', 'Clean', '2034-11-01', 31036, 'Ceiling', '2026-11-01'),
	('ZZ-CONTESTED', 'spar-cap', 'Inspect', 'Admissible', '2033-02-09', 28891, 'SiteGrowth', '2026-10-01'),
	('ZZ-LOW', 'spar-cap', 'Inspect', 'Admissible', '2033-02-09', 28868, 'SiteGrowth', '2026-10-01');

INSERT INTO fleetcorrosion.facts VALUES
	('aircraft', 'ZZ-ENLARGED', 'ZZ-ENLARGED', 1, '{f4364293-43b0-997e-c81c-ae7f12ddc246}', 'admin', '2026-12-21 04:13:08.808942+00', NULL, NULL, NULL, false, false, NULL),
	('aircraft', 'ZZ-UNTOUCHED', 'ZZ-UNTOUCHED', 1, '{8f29975a-1346-eba6-cbb8-97ede198d2eb}', 'admin', '2026-12-21 04:13:08.808942+00', NULL, NULL, NULL, false, false, NULL),
	('aircraft', 'ZZ-RETYPED', 'ZZ-RETYPED', 1, '{34c73ff2-444f-af11-877c-0fd889918bbf}', 'admin', '2026-12-21 04:13:08.808942+00', NULL, NULL, NULL, false, false, NULL),
	('aircraft', 'ZZ-DOUBLER', 'ZZ-DOUBLER', 1, '{a1f87420-3cc1-ee3f-143c-1e79d002a29b}', 'admin', '2026-12-21 04:13:08.808942+00', NULL, NULL, NULL, false, false, NULL),
	('aircraft', 'ZZ-CRATER', 'ZZ-CRATER', 1, '{3c3130d9-1d08-a5c0-9e85-efc604557739}', 'admin', '2026-12-21 04:13:08.808942+00', NULL, NULL, NULL, false, false, NULL),
	('aircraft', 'ZZ-CONTESTED', 'ZZ-CONTESTED', 1, '{c87dcb1d-600f-21e7-03de-dbc6ca892558}', 'admin', '2026-12-21 04:13:08.808942+00', NULL, NULL, NULL, false, false, NULL),
	('aircraft', 'ZZ-LOW', 'ZZ-LOW', 1, '{dc52a146-7357-0391-3603-6606b0ec107f}', 'admin', '2026-12-21 04:13:08.808942+00', NULL, NULL, NULL, false, false, NULL),
	('disposition', 'ENLARGED-D1', 'ZZ-ENLARGED', 4, '{d1bf83bb-9df6-5021-9188-9f567e9da7ab}', 'admin', '2026-12-21 04:13:11.236977+00', '2026-11-01', 21040, NULL, false, false, NULL),
	('inspection', 'UNTOUCHED-R1', 'ZZ-UNTOUCHED', 3, '{8ce79910-3c86-021f-f57e-807634772fc5}', 'admin', '2026-12-21 04:13:11.546963+00', '2026-11-01', 21040, NULL, false, false, NULL),
	('disposition', 'UNTOUCHED-D1', 'ZZ-UNTOUCHED', 4, '{043ed6e9-ba1f-ee40-5649-9d26326a79c4}', 'admin', '2026-12-21 04:13:11.802577+00', '2026-11-01', 21040, NULL, false, false, NULL),
	('disposition', 'RETYPED-D1', 'ZZ-RETYPED', 4, '{fd97eda3-f95b-9176-a4e7-c91c3b11e76a}', 'admin', '2026-12-21 04:13:12.362991+00', '2026-11-01', 21040, NULL, false, false, NULL),
	('inspection', 'DOUBLER-R1', 'ZZ-DOUBLER', 3, '{99346fb0-a2eb-d6e1-bb02-e6fc1f16114d}', 'admin', '2026-12-21 04:13:12.642786+00', '2026-11-01', 21040, NULL, false, false, NULL),
	('disposition', 'DOUBLER-D1', 'ZZ-DOUBLER', 4, '{bce73b2e-c9c4-8004-5d61-5fb35a46616a}', 'admin', '2026-12-21 04:13:12.885+00', '2026-11-01', 21040, NULL, false, false, NULL),
	('inspection', 'ENLARGED-R1', 'ZZ-ENLARGED', 5, '{ed65f2e8-8fb0-7769-abfe-a766332e73e7,81b718b4-d6be-1852-905a-1384bd2653a3}', 'admin', '2026-12-21 04:13:13.127119+00', '2026-11-01', 21040, NULL, false, false, NULL),
	('inspection', 'RETYPED-R1', 'ZZ-RETYPED', 5, '{d3db7098-0a17-b98b-da7d-7dac3762c337,da05517b-a711-4029-ffac-247c67b34bdd}', 'admin', '2026-12-21 04:13:13.390885+00', '2026-11-01', 21040, NULL, false, false, NULL),
	('inspection', 'DOUBLER-R2', 'ZZ-DOUBLER', 5, '{b95e81ea-f947-d1e2-1879-b65256ebe291}', 'admin', '2026-12-21 04:13:13.618785+00', '2026-12-01', 21140, NULL, false, false, NULL),
	('disposition', 'DOUBLER-D2', 'ZZ-DOUBLER', 6, '{a2eb9b2e-dac1-d662-0434-166a15e59dce}', 'admin', '2026-12-21 04:13:13.844426+00', '2026-12-01', 21140, NULL, false, false, NULL),
	('inspection', 'CRATER-R1', 'ZZ-CRATER', 3, '{20351c91-4080-49d0-098b-6bac09e17a7b}', 'admin', '2026-12-21 04:13:14.070043+00', '2026-11-01', 21040, NULL, false, false, NULL),
	('disposition', 'CRATER-D1', 'ZZ-CRATER', 4, '{108ab4b8-2f53-1b2b-8f72-f38d1c1e1af1}', 'admin', '2026-12-21 04:13:14.308764+00', '2026-11-05', 21050, NULL, false, false, NULL),
	('inspection', 'CONTESTED-R1', 'ZZ-CONTESTED', 3, '{a6509fb1-9768-0fa8-b48f-770f24f53072}', 'admin', '2026-12-21 04:13:14.561674+00', '2026-10-01', 20940, NULL, false, false, NULL),
	('inspection', 'LOW-R1', 'ZZ-LOW', 3, '{397e01d4-c8ff-6094-3bbd-4897a7d8ea39}', 'admin', '2026-12-21 04:13:14.828089+00', '2026-10-01', 20940, NULL, false, false, NULL),
	('reading', 'ZZ-CONTESTED@2026-11-01', 'ZZ-CONTESTED', 4, '{88eb0427-4587-5485-5788-bd6c51762dab}', 'admin', '2026-12-21 04:13:15.07912+00', '2026-11-01', 21400, NULL, false, false, '21,400 cycles on 2026-11-01 contradict 21,070 cycles on 2026-11-10: cycles would run backwards.'),
	('reading', 'ZZ-CONTESTED@2026-11-10', 'ZZ-CONTESTED', 5, '{0e6a7a86-4764-feff-4d07-76852c71e258}', 'admin', '2026-12-21 04:13:15.07912+00', '2026-11-10', 21070, NULL, false, false, '21,070 cycles on 2026-11-10 contradict 21,400 cycles on 2026-11-01: cycles would run backwards.'),
	('leg', 'ZZ-LOW@2026-10-02@F1', 'ZZ-LOW', 4, '{b8b8dee3-2405-4e32-da16-9098584b49e0}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-02', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-02@F2', 'ZZ-LOW', 5, '{5fa4ee36-bcfc-011a-a172-7562ff6a9ba0}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-02', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-02@F3', 'ZZ-LOW', 6, '{2ed5efcd-d5d1-907f-0df4-afabb5937d80}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-02', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-02@F4', 'ZZ-LOW', 7, '{8e52227e-4f2e-3287-bd23-ab2c67d2abed}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-02', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-02@F5', 'ZZ-LOW', 8, '{f31f0cd3-5b2c-d3ff-c30d-09d36cc5475f}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-02', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-02@F6', 'ZZ-LOW', 9, '{48094287-d2e2-6041-a2bb-26892e98f4c8}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-02', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-03@F1', 'ZZ-LOW', 10, '{c86b29ec-af3d-e89b-1927-f176fa27372b}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-03', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-03@F2', 'ZZ-LOW', 11, '{2028a670-e66b-753b-ede7-b8df1edff1e1}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-03', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-03@F3', 'ZZ-LOW', 12, '{4a915686-6f73-64d5-9268-80ec76e3e77a}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-03', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-03@F4', 'ZZ-LOW', 13, '{05fc4e6f-b091-dc1c-c304-273c89d921d3}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-03', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-03@F5', 'ZZ-LOW', 14, '{f059df68-adc0-cda1-134c-1bc0aa4eb7b0}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-03', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-03@F6', 'ZZ-LOW', 15, '{730210f3-9da2-4ea9-4c15-9623d8530e10}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-03', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-04@F1', 'ZZ-LOW', 16, '{b06296df-74cb-3092-85be-5dd4f1700a06}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-04', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-04@F2', 'ZZ-LOW', 17, '{48d57406-a5bf-f287-7b11-fc44fc06b2db}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-04', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-04@F3', 'ZZ-LOW', 18, '{2ed7f6e7-55f6-c206-4f8b-2b912f234d7f}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-04', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-04@F4', 'ZZ-LOW', 19, '{dbbfbabf-f3ad-5c06-7d46-f64a2a889995}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-04', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-04@F5', 'ZZ-LOW', 20, '{8fb79a1f-c3be-a035-03ca-6fa8dd3ae1da}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-04', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-04@F6', 'ZZ-LOW', 21, '{de5d4b47-91f1-3fef-b2f3-e4e135b2a05c}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-04', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-05@F1', 'ZZ-LOW', 22, '{e2c70d08-1d8d-f79f-262f-b9ad98a77d45}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-05', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-05@F2', 'ZZ-LOW', 23, '{5a349adb-d728-402a-4f43-b3777ebb6e5a}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-05', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-05@F3', 'ZZ-LOW', 24, '{96a90d83-d38c-eeb3-fa93-4657e503d89b}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-05', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-05@F4', 'ZZ-LOW', 25, '{2c0f3c3b-356c-c825-7112-82433bbe6464}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-05', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-05@F5', 'ZZ-LOW', 26, '{14b45180-79e6-0fca-69e3-e0808251a744}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-05', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-05@F6', 'ZZ-LOW', 27, '{19ba441d-91d4-0fe3-e316-fc1e2d7bda44}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-05', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-06@F1', 'ZZ-LOW', 28, '{3284cbd0-97cc-0911-2bb5-532bb8db41ce}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-06', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-06@F2', 'ZZ-LOW', 29, '{70e68d73-a632-f960-223e-55748957a5f8}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-06', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-06@F3', 'ZZ-LOW', 30, '{721b5c77-dc16-23d0-2431-d1c7fb1f8af8}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-06', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-06@F4', 'ZZ-LOW', 31, '{5cd0b995-ee47-4857-207b-f4bb5980c98e}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-06', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-06@F5', 'ZZ-LOW', 32, '{89b75c6c-e2ce-345c-96cc-132ecafc4442}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-06', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-06@F6', 'ZZ-LOW', 33, '{91dc64ea-c0e6-7739-42b2-57b31d87f2f7}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-06', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-07@F1', 'ZZ-LOW', 34, '{10cd486d-13f5-ad33-386f-fd6d8187a12c}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-07', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-07@F2', 'ZZ-LOW', 35, '{6ad16c1a-b7e0-f4a9-2ab5-10aeef537082}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-07', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-07@F3', 'ZZ-LOW', 36, '{e9189543-a737-e05d-da88-d8e2b2699d61}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-07', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-07@F4', 'ZZ-LOW', 37, '{e0760f3e-8dbe-3d3a-201a-070fb13bf53b}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-07', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-07@F5', 'ZZ-LOW', 38, '{a4822514-bbe5-8ad9-109d-1c0fc43a5cf6}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-07', NULL, NULL, false, false, NULL),
	('leg', 'ZZ-LOW@2026-10-07@F6', 'ZZ-LOW', 39, '{4516088c-963a-9019-eb62-0994221edea1}', 'admin', '2026-12-21 04:13:15.354003+00', '2026-10-07', NULL, NULL, false, false, NULL),
	('reading', 'ZZ-LOW@2026-10-08', 'ZZ-LOW', 40, '{2e0d9687-f723-09fe-6e71-b6f1cf6f1eb7}', 'admin', '2026-12-21 04:13:15.586394+00', '2026-10-08', 20941, NULL, false, false, NULL);

INSERT INTO fleetcorrosion.migrations VALUES
	('001-facts', 1),
	('002-results', 1),
	('003-keys', 1),
	('010-reviews', 1),
	('020-sessions', 1),
	('020-webhooks', 1);

INSERT INTO fleetcorrosion.mt_event_progression VALUES
	('assessment-relay:All', 124, '2026-12-21 04:13:15.661451+00', 'none', 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('gateway-relay:All', 124, '2026-12-21 04:13:15.661466+00', 'none', 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('planner-relay:All', 124, '2026-12-21 04:13:15.663058+00', 'none', 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('HighWaterAllocationFence', 124, '2026-12-21 04:13:18.714982+00', 'none', 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('HighWaterMark', 124, '2026-12-21 04:13:18.721006+00', 'none', 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);

INSERT INTO fleetcorrosion.mt_events VALUES
	(1, '00f988b4-8749-42d7-9ff8-ff002d6c153a', 'catalogue', 1, '{"at": "2026-12-21T04:13:08.8089429+00:00", "by": "admin", "change": {"bases": [{"id": "inland", "severity": 1}], "types": [{"id": "synthetic", "elements": [{"id": "spar-cap", "cracks": {"air": {"parisC": 0.0000000001, "parisM": 3}, "widthMm": 200, "yieldMpa": 450, "toughnessMpaSqrtM": 35}, "material": "V95pchT2-pooled", "stressMpa": 98, "thicknessMm": 4, "criticalLocation": {"logSd": 0.1616, "logMean": 5.079}}], "serviceLifeYears": 40, "assignedLifeCycles": 50000, "failureProbability": 0.01}], "materials": []}, "affectedTails": []}', NULL, 'catalogue_revised', '2026-12-21 04:13:09.042918+00', '*DEFAULT*', 'FleetCorrosion.Records.CatalogueRevised, FleetCorrosion.Records', '{"traceparent": "00-25fe987d648343be1563b1294f188c2a-ba23357846a7f7e6-02"}', false),
	(2, '9b6ddc83-7400-4b44-8958-c428b5f50252', 'facts/ZZ-ENLARGED', 1, '{"at": "2026-12-21T04:13:08.8089429+00:00", "by": "admin", "fact": {"base": "inland", "tail": "ZZ-ENLARGED", "type": "synthetic", "factType": "aircraft", "cyclesPerYear": 1250, "inServiceDate": "2010-01-01"}, "tail": "ZZ-ENLARGED"}', NULL, 'fact_recorded', '2026-12-21 04:13:09.044706+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-25fe987d648343be1563b1294f188c2a-ba23357846a7f7e6-02"}', false),
	(3, '042a9cf4-6f2e-43b2-a831-b5a6f3a94256', 'facts/ZZ-ENLARGED', 2, '{"at": "2026-12-21T04:13:08.8089429+00:00", "by": "admin", "tail": "ZZ-ENLARGED", "revision": 1}', NULL, 'catalogue_adopted', '2026-12-21 04:13:09.044706+00', '*DEFAULT*', 'FleetCorrosion.Records.CatalogueAdopted, FleetCorrosion.Records', '{"traceparent": "00-25fe987d648343be1563b1294f188c2a-ba23357846a7f7e6-02"}', false),
	(4, 'ece734af-4755-4357-8615-547b5671c826', 'facts/ZZ-UNTOUCHED', 1, '{"at": "2026-12-21T04:13:08.8089429+00:00", "by": "admin", "fact": {"base": "inland", "tail": "ZZ-UNTOUCHED", "type": "synthetic", "factType": "aircraft", "cyclesPerYear": 1250, "inServiceDate": "2010-01-01"}, "tail": "ZZ-UNTOUCHED"}', NULL, 'fact_recorded', '2026-12-21 04:13:09.044774+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-25fe987d648343be1563b1294f188c2a-ba23357846a7f7e6-02"}', false),
	(5, 'bfc2eaa7-302e-4822-b7a9-780d8b4ef2bc', 'facts/ZZ-UNTOUCHED', 2, '{"at": "2026-12-21T04:13:08.8089429+00:00", "by": "admin", "tail": "ZZ-UNTOUCHED", "revision": 1}', NULL, 'catalogue_adopted', '2026-12-21 04:13:09.044774+00', '*DEFAULT*', 'FleetCorrosion.Records.CatalogueAdopted, FleetCorrosion.Records', '{"traceparent": "00-25fe987d648343be1563b1294f188c2a-ba23357846a7f7e6-02"}', false),
	(6, 'a8bd96c8-1c61-4954-986f-bff252ea6441', 'facts/ZZ-RETYPED', 1, '{"at": "2026-12-21T04:13:08.8089429+00:00", "by": "admin", "fact": {"base": "inland", "tail": "ZZ-RETYPED", "type": "synthetic", "factType": "aircraft", "cyclesPerYear": 1250, "inServiceDate": "2010-01-01"}, "tail": "ZZ-RETYPED"}', NULL, 'fact_recorded', '2026-12-21 04:13:09.044775+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-25fe987d648343be1563b1294f188c2a-ba23357846a7f7e6-02"}', false),
	(7, 'cfba5ad1-8eb8-4e5c-b3f4-dad23041ae09', 'facts/ZZ-RETYPED', 2, '{"at": "2026-12-21T04:13:08.8089429+00:00", "by": "admin", "tail": "ZZ-RETYPED", "revision": 1}', NULL, 'catalogue_adopted', '2026-12-21 04:13:09.044775+00', '*DEFAULT*', 'FleetCorrosion.Records.CatalogueAdopted, FleetCorrosion.Records', '{"traceparent": "00-25fe987d648343be1563b1294f188c2a-ba23357846a7f7e6-02"}', false),
	(8, '2a2a7471-0e20-4904-a7fd-ea070b6b086e', 'facts/ZZ-DOUBLER', 1, '{"at": "2026-12-21T04:13:08.8089429+00:00", "by": "admin", "fact": {"base": "inland", "tail": "ZZ-DOUBLER", "type": "synthetic", "factType": "aircraft", "cyclesPerYear": 1250, "inServiceDate": "2010-01-01"}, "tail": "ZZ-DOUBLER"}', NULL, 'fact_recorded', '2026-12-21 04:13:09.044777+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-25fe987d648343be1563b1294f188c2a-ba23357846a7f7e6-02"}', false),
	(9, 'c91620ce-bd2d-482c-b10d-9db9bf0475fb', 'facts/ZZ-DOUBLER', 2, '{"at": "2026-12-21T04:13:08.8089429+00:00", "by": "admin", "tail": "ZZ-DOUBLER", "revision": 1}', NULL, 'catalogue_adopted', '2026-12-21 04:13:09.044777+00', '*DEFAULT*', 'FleetCorrosion.Records.CatalogueAdopted, FleetCorrosion.Records', '{"traceparent": "00-25fe987d648343be1563b1294f188c2a-ba23357846a7f7e6-02"}', false),
	(10, 'd0b3dcb1-0e16-4fa8-b632-80bcccdd43eb', 'facts/ZZ-CRATER', 1, '{"at": "2026-12-21T04:13:08.8089429+00:00", "by": "admin", "fact": {"base": "inland", "tail": "ZZ-CRATER", "type": "synthetic", "factType": "aircraft", "cyclesPerYear": 1250, "inServiceDate": "2010-01-01"}, "tail": "ZZ-CRATER"}', NULL, 'fact_recorded', '2026-12-21 04:13:09.044779+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-25fe987d648343be1563b1294f188c2a-ba23357846a7f7e6-02"}', false),
	(11, 'f5bf910e-bfdf-49ec-b569-dfb38f53859d', 'facts/ZZ-CRATER', 2, '{"at": "2026-12-21T04:13:08.8089429+00:00", "by": "admin", "tail": "ZZ-CRATER", "revision": 1}', NULL, 'catalogue_adopted', '2026-12-21 04:13:09.044779+00', '*DEFAULT*', 'FleetCorrosion.Records.CatalogueAdopted, FleetCorrosion.Records', '{"traceparent": "00-25fe987d648343be1563b1294f188c2a-ba23357846a7f7e6-02"}', false),
	(12, '0d233eae-8b4a-4c8f-b3c1-6ec5f7b52c3e', 'facts/ZZ-CONTESTED', 1, '{"at": "2026-12-21T04:13:08.8089429+00:00", "by": "admin", "fact": {"base": "inland", "tail": "ZZ-CONTESTED", "type": "synthetic", "factType": "aircraft", "cyclesPerYear": 1250, "inServiceDate": "2010-01-01"}, "tail": "ZZ-CONTESTED"}', NULL, 'fact_recorded', '2026-12-21 04:13:09.044781+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-25fe987d648343be1563b1294f188c2a-ba23357846a7f7e6-02"}', false),
	(13, '5b328e81-0bac-416f-be8d-3d2aaced9919', 'facts/ZZ-CONTESTED', 2, '{"at": "2026-12-21T04:13:08.8089429+00:00", "by": "admin", "tail": "ZZ-CONTESTED", "revision": 1}', NULL, 'catalogue_adopted', '2026-12-21 04:13:09.044781+00', '*DEFAULT*', 'FleetCorrosion.Records.CatalogueAdopted, FleetCorrosion.Records', '{"traceparent": "00-25fe987d648343be1563b1294f188c2a-ba23357846a7f7e6-02"}', false),
	(14, '9db6c595-bef5-4b89-a76c-f233757d0215', 'facts/ZZ-LOW', 1, '{"at": "2026-12-21T04:13:08.8089429+00:00", "by": "admin", "fact": {"base": "inland", "tail": "ZZ-LOW", "type": "synthetic", "factType": "aircraft", "cyclesPerYear": 1250, "inServiceDate": "2010-01-01"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:09.044783+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-25fe987d648343be1563b1294f188c2a-ba23357846a7f7e6-02"}', false),
	(15, '375bcac3-afc6-4d3b-b9c3-b41093eee36d', 'facts/ZZ-LOW', 2, '{"at": "2026-12-21T04:13:08.8089429+00:00", "by": "admin", "tail": "ZZ-LOW", "revision": 1}', NULL, 'catalogue_adopted', '2026-12-21 04:13:09.044783+00', '*DEFAULT*', 'FleetCorrosion.Records.CatalogueAdopted, FleetCorrosion.Records', '{"traceparent": "00-25fe987d648343be1563b1294f188c2a-ba23357846a7f7e6-02"}', false),
	(34, '4d9ec2aa-9a2f-4cca-8005-0d86751ea260', 'assessments/ZZ-ENLARGED', 3, '{"at": "2026-12-21T04:13:11.3166225+00:00", "tail": "ZZ-ENLARGED", "removed": [], "elements": [], "factsVersion": 4, "methodVersion": 1}', NULL, 'tail_assessed', '2026-12-21 04:13:11.317319+00', '*DEFAULT*', 'FleetCorrosion.Records.TailAssessed, FleetCorrosion.Records', 'null', false),
	(16, '709a3893-3125-45d2-9c1c-a1c98f00d920', 'assessments/ZZ-CONTESTED', 1, '{"at": "2026-12-21T04:13:10.1439162+00:00", "tail": "ZZ-CONTESTED", "removed": [], "elements": [{"tail": "ZZ-CONTESTED", "flags": [{"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 2, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "element": "spar-cap", "verdict": "clean", "comparison": {"manualLimitMm": 0.4, "withinManualLimit": true, "withinEqualProbability": true, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "No inspection counts yet, and no damage is known.", "admissibleMeasure": 0.6066511266740827}], "factsVersion": 2, "methodVersion": 1}', NULL, 'tail_assessed', '2026-12-21 04:13:10.151099+00', '*DEFAULT*', 'FleetCorrosion.Records.TailAssessed, FleetCorrosion.Records', 'null', false),
	(17, '9ad86857-4794-4f4b-a0a7-8597606c1600', 'assessments/ZZ-CRATER', 1, '{"at": "2026-12-21T04:13:10.1439934+00:00", "tail": "ZZ-CRATER", "removed": [], "elements": [{"tail": "ZZ-CRATER", "flags": [{"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 2, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "element": "spar-cap", "verdict": "clean", "comparison": {"manualLimitMm": 0.4, "withinManualLimit": true, "withinEqualProbability": true, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "No inspection counts yet, and no damage is known.", "admissibleMeasure": 0.6066511266740827}], "factsVersion": 2, "methodVersion": 1}', NULL, 'tail_assessed', '2026-12-21 04:13:10.151164+00', '*DEFAULT*', 'FleetCorrosion.Records.TailAssessed, FleetCorrosion.Records', 'null', false),
	(18, 'ed538df4-400f-40fc-b8d7-377f3a1f7a7e', 'assessments/ZZ-DOUBLER', 1, '{"at": "2026-12-21T04:13:10.1439939+00:00", "tail": "ZZ-DOUBLER", "removed": [], "elements": [{"tail": "ZZ-DOUBLER", "flags": [{"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 2, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "element": "spar-cap", "verdict": "clean", "comparison": {"manualLimitMm": 0.4, "withinManualLimit": true, "withinEqualProbability": true, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "No inspection counts yet, and no damage is known.", "admissibleMeasure": 0.6066511266740827}], "factsVersion": 2, "methodVersion": 1}', NULL, 'tail_assessed', '2026-12-21 04:13:10.151166+00', '*DEFAULT*', 'FleetCorrosion.Records.TailAssessed, FleetCorrosion.Records', 'null', false),
	(19, '1a4dfd63-1137-4cf7-88c3-09617fa1cbbe', 'assessments/ZZ-ENLARGED', 1, '{"at": "2026-12-21T04:13:10.1439944+00:00", "tail": "ZZ-ENLARGED", "removed": [], "elements": [{"tail": "ZZ-ENLARGED", "flags": [{"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 2, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "element": "spar-cap", "verdict": "clean", "comparison": {"manualLimitMm": 0.4, "withinManualLimit": true, "withinEqualProbability": true, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "No inspection counts yet, and no damage is known.", "admissibleMeasure": 0.6066511266740827}], "factsVersion": 2, "methodVersion": 1}', NULL, 'tail_assessed', '2026-12-21 04:13:10.151166+00', '*DEFAULT*', 'FleetCorrosion.Records.TailAssessed, FleetCorrosion.Records', 'null', false),
	(20, 'aa16c859-9815-4c80-b22f-3ac28d881e38', 'assessments/ZZ-LOW', 1, '{"at": "2026-12-21T04:13:10.1439946+00:00", "tail": "ZZ-LOW", "removed": [], "elements": [{"tail": "ZZ-LOW", "flags": [{"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 2, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "element": "spar-cap", "verdict": "clean", "comparison": {"manualLimitMm": 0.4, "withinManualLimit": true, "withinEqualProbability": true, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "No inspection counts yet, and no damage is known.", "admissibleMeasure": 0.6066511266740827}], "factsVersion": 2, "methodVersion": 1}', NULL, 'tail_assessed', '2026-12-21 04:13:10.151166+00', '*DEFAULT*', 'FleetCorrosion.Records.TailAssessed, FleetCorrosion.Records', 'null', false),
	(21, '9e433d17-d7f3-4f91-bf41-8684d7067cc8', 'assessments/ZZ-RETYPED', 1, '{"at": "2026-12-21T04:13:10.2478024+00:00", "tail": "ZZ-RETYPED", "removed": [], "elements": [{"tail": "ZZ-RETYPED", "flags": [{"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 2, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "element": "spar-cap", "verdict": "clean", "comparison": {"manualLimitMm": 0.4, "withinManualLimit": true, "withinEqualProbability": true, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "No inspection counts yet, and no damage is known.", "admissibleMeasure": 0.6066511266740827}], "factsVersion": 2, "methodVersion": 1}', NULL, 'tail_assessed', '2026-12-21 04:13:10.248963+00', '*DEFAULT*', 'FleetCorrosion.Records.TailAssessed, FleetCorrosion.Records', 'null', false),
	(60, '2af43935-c63f-49e4-b800-52074adf7eac', 'facts/ZZ-DOUBLER', 5, '{"at": "2026-12-21T04:13:13.6187858+00:00", "by": "admin", "fact": {"date": "2026-12-01", "tail": "ZZ-DOUBLER", "factType": "inspection", "findings": [{"kind": "crack", "site": "A", "element": "spar-cap", "widthMm": 12}, {"kind": "pit", "site": "B", "depthMm": 1, "element": "spar-cap", "widthMm": 6}], "reportId": "DOUBLER-R2", "flightCycles": 21140}, "tail": "ZZ-DOUBLER"}', NULL, 'fact_recorded', '2026-12-21 04:13:13.627202+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-164adfae558d07567135376acf04a14f-a61516cfd53fbd5e-02"}', false),
	(22, 'f8ac3f07-4820-48fc-a4c9-4a882edd10fc', 'assessments/ZZ-UNTOUCHED', 1, '{"at": "2026-12-21T04:13:10.2478087+00:00", "tail": "ZZ-UNTOUCHED", "removed": [], "elements": [{"tail": "ZZ-UNTOUCHED", "flags": [{"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 2, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "element": "spar-cap", "verdict": "clean", "comparison": {"manualLimitMm": 0.4, "withinManualLimit": true, "withinEqualProbability": true, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "No inspection counts yet, and no damage is known.", "admissibleMeasure": 0.6066511266740827}], "factsVersion": 2, "methodVersion": 1}', NULL, 'tail_assessed', '2026-12-21 04:13:10.24898+00', '*DEFAULT*', 'FleetCorrosion.Records.TailAssessed, FleetCorrosion.Records', 'null', false),
	(26, '085d8840-62f5-4011-acd9-7ec8e06f6875', 'schedules/ZZ-ENLARGED', 1, '{"at": "2026-12-21T04:13:10.4529704+00:00", "tail": "ZZ-ENLARGED", "removed": [], "elements": [{"tail": "ZZ-ENLARGED", "flags": [{"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 2, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "status": "inspect", "element": "spar-cap", "verdict": "clean", "comparison": {"manualLimitMm": 0.4, "withinManualLimit": true, "withinEqualProbability": true, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "No inspection counts yet, and no damage is known. Inspect by 2016-12-09 or 8,674 cycles, whichever comes first, when new corrosion could reach 1.57 mm, the most that is admissible.", "nextInspection": {"driver": "newDamage", "dueDate": "2016-12-09", "dueCycles": 8674}, "admissibleMeasure": 0.6066511266740827}], "factsVersion": 2, "sinceVersion": 0, "methodVersion": 1}', NULL, 'tail_scheduled', '2026-12-21 04:13:10.476884+00', '*DEFAULT*', 'FleetCorrosion.Records.TailScheduled, FleetCorrosion.Records', 'null', false),
	(27, '12ad8fa8-cec6-47d2-bc81-56abeebeef93', 'schedules/ZZ-LOW', 1, '{"at": "2026-12-21T04:13:10.4529766+00:00", "tail": "ZZ-LOW", "removed": [], "elements": [{"tail": "ZZ-LOW", "flags": [{"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 2, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "status": "inspect", "element": "spar-cap", "verdict": "clean", "comparison": {"manualLimitMm": 0.4, "withinManualLimit": true, "withinEqualProbability": true, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "No inspection counts yet, and no damage is known. Inspect by 2016-12-09 or 8,674 cycles, whichever comes first, when new corrosion could reach 1.57 mm, the most that is admissible.", "nextInspection": {"driver": "newDamage", "dueDate": "2016-12-09", "dueCycles": 8674}, "admissibleMeasure": 0.6066511266740827}], "factsVersion": 2, "sinceVersion": 0, "methodVersion": 1}', NULL, 'tail_scheduled', '2026-12-21 04:13:10.476899+00', '*DEFAULT*', 'FleetCorrosion.Records.TailScheduled, FleetCorrosion.Records', 'null', false),
	(28, '280fa58f-24b5-4bff-bf3f-d6f3f1ce74b8', 'schedules/ZZ-RETYPED', 1, '{"at": "2026-12-21T04:13:10.452977+00:00", "tail": "ZZ-RETYPED", "removed": [], "elements": [{"tail": "ZZ-RETYPED", "flags": [{"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 2, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "status": "inspect", "element": "spar-cap", "verdict": "clean", "comparison": {"manualLimitMm": 0.4, "withinManualLimit": true, "withinEqualProbability": true, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "No inspection counts yet, and no damage is known. Inspect by 2016-12-09 or 8,674 cycles, whichever comes first, when new corrosion could reach 1.57 mm, the most that is admissible.", "nextInspection": {"driver": "newDamage", "dueDate": "2016-12-09", "dueCycles": 8674}, "admissibleMeasure": 0.6066511266740827}], "factsVersion": 2, "sinceVersion": 0, "methodVersion": 1}', NULL, 'tail_scheduled', '2026-12-21 04:13:10.4769+00', '*DEFAULT*', 'FleetCorrosion.Records.TailScheduled, FleetCorrosion.Records', 'null', false),
	(29, '3c69af42-a863-439c-92d0-af5625913387', 'schedules/ZZ-UNTOUCHED', 1, '{"at": "2026-12-21T04:13:10.4529777+00:00", "tail": "ZZ-UNTOUCHED", "removed": [], "elements": [{"tail": "ZZ-UNTOUCHED", "flags": [{"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 2, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "status": "inspect", "element": "spar-cap", "verdict": "clean", "comparison": {"manualLimitMm": 0.4, "withinManualLimit": true, "withinEqualProbability": true, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "No inspection counts yet, and no damage is known. Inspect by 2016-12-09 or 8,674 cycles, whichever comes first, when new corrosion could reach 1.57 mm, the most that is admissible.", "nextInspection": {"driver": "newDamage", "dueDate": "2016-12-09", "dueCycles": 8674}, "admissibleMeasure": 0.6066511266740827}], "factsVersion": 2, "sinceVersion": 0, "methodVersion": 1}', NULL, 'tail_scheduled', '2026-12-21 04:13:10.4769+00', '*DEFAULT*', 'FleetCorrosion.Records.TailScheduled, FleetCorrosion.Records', 'null', false),
	(33, '6a3e96f8-936f-48c4-a784-e66b4cf6d3f8', 'facts/ZZ-ENLARGED', 4, '{"at": "2026-12-21T04:13:11.2369778+00:00", "by": "admin", "fact": {"date": "2026-11-01", "kind": "accepted", "tail": "ZZ-ENLARGED", "covers": [{"kind": "crack", "site": "A"}], "reason": "Synthetic engineering order.", "element": "spar-cap", "factType": "disposition", "flightCycles": 21040, "intervalDays": 90, "dispositionId": "ENLARGED-D1", "approvalReference": "EO-A"}, "tail": "ZZ-ENLARGED"}', NULL, 'fact_recorded', '2026-12-21 04:13:11.277541+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-3537e089e4748d1965ee76a4f074a464-615fb884f07fb4e6-02"}', false),
	(23, '20383f03-ac33-4a8d-8997-2c0079244805', 'schedules/ZZ-CONTESTED', 1, '{"at": "2026-12-21T04:13:10.3088616+00:00", "tail": "ZZ-CONTESTED", "removed": [], "elements": [{"tail": "ZZ-CONTESTED", "flags": [{"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 2, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "status": "inspect", "element": "spar-cap", "verdict": "clean", "comparison": {"manualLimitMm": 0.4, "withinManualLimit": true, "withinEqualProbability": true, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "No inspection counts yet, and no damage is known. Inspect by 2016-12-09 or 8,674 cycles, whichever comes first, when new corrosion could reach 1.57 mm, the most that is admissible.", "nextInspection": {"driver": "newDamage", "dueDate": "2016-12-09", "dueCycles": 8674}, "admissibleMeasure": 0.6066511266740827}], "factsVersion": 2, "sinceVersion": 0, "methodVersion": 1}', NULL, 'tail_scheduled', '2026-12-21 04:13:10.421618+00', '*DEFAULT*', 'FleetCorrosion.Records.TailScheduled, FleetCorrosion.Records', 'null', false),
	(24, '2b042797-db96-4a51-8bb1-c179e94aa140', 'schedules/ZZ-CRATER', 1, '{"at": "2026-12-21T04:13:10.308978+00:00", "tail": "ZZ-CRATER", "removed": [], "elements": [{"tail": "ZZ-CRATER", "flags": [{"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 2, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "status": "inspect", "element": "spar-cap", "verdict": "clean", "comparison": {"manualLimitMm": 0.4, "withinManualLimit": true, "withinEqualProbability": true, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "No inspection counts yet, and no damage is known. Inspect by 2016-12-09 or 8,674 cycles, whichever comes first, when new corrosion could reach 1.57 mm, the most that is admissible.", "nextInspection": {"driver": "newDamage", "dueDate": "2016-12-09", "dueCycles": 8674}, "admissibleMeasure": 0.6066511266740827}], "factsVersion": 2, "sinceVersion": 0, "methodVersion": 1}', NULL, 'tail_scheduled', '2026-12-21 04:13:10.421855+00', '*DEFAULT*', 'FleetCorrosion.Records.TailScheduled, FleetCorrosion.Records', 'null', false),
	(25, '2d97da45-c6b0-40ab-bf3e-f77617c8a1fe', 'schedules/ZZ-DOUBLER', 1, '{"at": "2026-12-21T04:13:10.3089786+00:00", "tail": "ZZ-DOUBLER", "removed": [], "elements": [{"tail": "ZZ-DOUBLER", "flags": [{"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 2, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "status": "inspect", "element": "spar-cap", "verdict": "clean", "comparison": {"manualLimitMm": 0.4, "withinManualLimit": true, "withinEqualProbability": true, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "No inspection counts yet, and no damage is known. Inspect by 2016-12-09 or 8,674 cycles, whichever comes first, when new corrosion could reach 1.57 mm, the most that is admissible.", "nextInspection": {"driver": "newDamage", "dueDate": "2016-12-09", "dueCycles": 8674}, "admissibleMeasure": 0.6066511266740827}], "factsVersion": 2, "sinceVersion": 0, "methodVersion": 1}', NULL, 'tail_scheduled', '2026-12-21 04:13:10.421856+00', '*DEFAULT*', 'FleetCorrosion.Records.TailScheduled, FleetCorrosion.Records', 'null', false),
	(30, 'aa05c9c3-2aab-45ec-a438-5cf1975cbc18', 'facts/ZZ-ENLARGED', 3, '{"at": "2026-12-21T04:13:10.6987235+00:00", "by": "admin", "fact": {"date": "2026-11-01", "tail": "ZZ-ENLARGED", "factType": "inspection", "findings": [{"kind": "crack", "site": "A", "element": "spar-cap", "widthMm": 12}], "reportId": "ENLARGED-R1", "flightCycles": 21040}, "tail": "ZZ-ENLARGED"}', NULL, 'fact_recorded', '2026-12-21 04:13:10.778574+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-ba70f6c7a1772e9c4a0e5a7ba60a9e85-1ddc70ab6be34316-02"}', false),
	(31, '9f423d54-3a3b-4005-9cfd-e9e34e1b0bc3', 'assessments/ZZ-ENLARGED', 2, '{"at": "2026-12-21T04:13:10.9730746+00:00", "tail": "ZZ-ENLARGED", "removed": [], "elements": [{"tail": "ZZ-ENLARGED", "flags": [{"code": "crackGrowthLife", "message": "The crack''s life counts load cycles only, with no allowance for scatter or for growth at rest."}, {"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [{"id": "A", "kind": "crack", "onsetCycles": 0, "suggestedLevel": 2}], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 3, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "element": "spar-cap", "verdict": "lifeLimited", "comparison": {"manualLimitMm": 0.4, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "Site A is taken as a through crack 12 mm long, which reaches the cyclic toughness at 69.7 mm and 48,522 cycles.", "limitCycles": 48522, "residualCycles": 27482, "admissibleMeasure": 1.2138458646201422, "lastInspectionDate": "2026-11-01", "lastInspectionCycles": 21040}], "factsVersion": 3, "methodVersion": 1}', NULL, 'tail_assessed', '2026-12-21 04:13:10.97506+00', '*DEFAULT*', 'FleetCorrosion.Records.TailAssessed, FleetCorrosion.Records', 'null', false),
	(36, '9f801aec-874b-4b67-a164-cc51c271ccea', 'facts/ZZ-UNTOUCHED', 3, '{"at": "2026-12-21T04:13:11.5469636+00:00", "by": "admin", "fact": {"date": "2026-11-01", "tail": "ZZ-UNTOUCHED", "factType": "inspection", "findings": [{"kind": "crack", "site": "A", "element": "spar-cap", "widthMm": 12}], "reportId": "UNTOUCHED-R1", "flightCycles": 21040}, "tail": "ZZ-UNTOUCHED"}', NULL, 'fact_recorded', '2026-12-21 04:13:11.558682+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-a12597150565e032e84ebc42896ac580-76349886d60bb60b-02"}', false),
	(69, '75f2bbf4-cd33-4bbb-84e0-f52aef949c1d', 'facts/ZZ-CRATER', 4, '{"at": "2026-12-21T04:13:14.3087644+00:00", "by": "admin", "fact": {"date": "2026-11-05", "kind": "remeasured", "tail": "ZZ-CRATER", "reason": "Synthetic engineering order.", "element": "spar-cap", "factType": "disposition", "findings": [{"kind": "none", "site": "A", "element": "spar-cap"}], "flightCycles": 21050, "dispositionId": "CRATER-D1"}, "tail": "ZZ-CRATER"}', NULL, 'fact_recorded', '2026-12-21 04:13:14.314923+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-491b05c74b93c4cd64912df36b916991-79895fe50d21821c-02"}', false),
	(32, 'be75b206-7f32-495a-93fa-f4d9f57468c8', 'schedules/ZZ-ENLARGED', 2, '{"at": "2026-12-21T04:13:11.0297203+00:00", "tail": "ZZ-ENLARGED", "removed": [], "elements": [{"tail": "ZZ-ENLARGED", "flags": [{"code": "crackGrowthLife", "message": "The crack''s life counts load cycles only, with no allowance for scatter or for growth at rest."}, {"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [{"id": "A", "kind": "crack", "onsetCycles": 0, "suggestedLevel": 2}], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 3, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "status": "repair", "element": "spar-cap", "verdict": "lifeLimited", "safeUntil": {"dueDate": "2048-10-26", "dueCycles": 48522}, "comparison": {"manualLimitMm": 0.4, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "Site A is taken as a through crack 12 mm long, which reaches the cyclic toughness at 69.7 mm and 48,522 cycles. Reinforce or replace the part by 2048-10-26 or 48,522 cycles. Inspect by 2034-11-01 or 31,040 cycles, whichever comes first, at the end of the 8-year limit for its access.", "limitCycles": 48522, "nextInspection": {"driver": "ceiling", "dueDate": "2034-11-01", "dueCycles": 31040}, "residualCycles": 27482, "admissibleMeasure": 1.2138458646201422, "lastInspectionDate": "2026-11-01", "lastInspectionCycles": 21040}], "factsVersion": 3, "sinceVersion": 2, "methodVersion": 1}', NULL, 'tail_scheduled', '2026-12-21 04:13:11.034267+00', '*DEFAULT*', 'FleetCorrosion.Records.TailScheduled, FleetCorrosion.Records', 'null', false),
	(35, 'ac6a7525-73d4-4f5d-a308-420ffceb7af4', 'schedules/ZZ-ENLARGED', 3, '{"at": "2026-12-21T04:13:11.3416293+00:00", "tail": "ZZ-ENLARGED", "removed": [], "elements": [{"tail": "ZZ-ENLARGED", "flags": [{"code": "crackGrowthLife", "message": "The crack''s life counts load cycles only, with no allowance for scatter or for growth at rest."}, {"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}, {"code": "underApproval", "message": "Approved data governs this element. By the method alone its status would be repair, safe until 2048-10-26 or 48,522 cycles."}], "sites": [{"id": "A", "kind": "crack", "onsetCycles": 0, "suggestedLevel": 2}], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 4, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "status": "inspect", "element": "spar-cap", "verdict": "lifeLimited", "comparison": {"manualLimitMm": 0.4, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "Site A is taken as a through crack 12 mm long, which reaches the cyclic toughness at 69.7 mm and 48,522 cycles. Inspect by 2027-01-30 or 21,348 cycles, whichever comes first, at the interval of approval ''EO-A'', under which it was accepted.", "limitCycles": 48522, "nextInspection": {"driver": "approval", "dueDate": "2027-01-30", "dueCycles": 21348}, "residualCycles": 27482, "admissibleMeasure": 1.2138458646201422, "lastInspectionDate": "2026-11-01", "lastInspectionCycles": 21040}], "factsVersion": 4, "sinceVersion": 3, "methodVersion": 1}', NULL, 'tail_scheduled', '2026-12-21 04:13:11.346561+00', '*DEFAULT*', 'FleetCorrosion.Records.TailScheduled, FleetCorrosion.Records', 'null', false),
	(39, '4759e21e-e61d-4224-8771-703575a0fa35', 'facts/ZZ-UNTOUCHED', 4, '{"at": "2026-12-21T04:13:11.8025779+00:00", "by": "admin", "fact": {"date": "2026-11-01", "kind": "accepted", "tail": "ZZ-UNTOUCHED", "covers": [{"kind": "crack", "site": "A"}], "reason": "Synthetic engineering order.", "element": "spar-cap", "factType": "disposition", "flightCycles": 21040, "intervalDays": 90, "dispositionId": "UNTOUCHED-D1", "approvalReference": "EO-A"}, "tail": "ZZ-UNTOUCHED"}', NULL, 'fact_recorded', '2026-12-21 04:13:11.841032+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-f3c82d8bdc361fc5088f01478166e3a7-70f01b32cba8eaf5-02"}', false),
	(40, '12bda6d6-3e63-4096-8c40-b3fdccae2b0b', 'assessments/ZZ-UNTOUCHED', 3, '{"at": "2026-12-21T04:13:11.9067334+00:00", "tail": "ZZ-UNTOUCHED", "removed": [], "elements": [], "factsVersion": 4, "methodVersion": 1}', NULL, 'tail_assessed', '2026-12-21 04:13:11.907371+00', '*DEFAULT*', 'FleetCorrosion.Records.TailAssessed, FleetCorrosion.Records', 'null', false),
	(44, '4199ec41-ede8-4325-bdb0-ff721962c237', 'schedules/ZZ-RETYPED', 2, '{"at": "2026-12-21T04:13:12.2057002+00:00", "tail": "ZZ-RETYPED", "removed": [], "elements": [{"tail": "ZZ-RETYPED", "flags": [{"code": "crackGrowthLife", "message": "The crack''s life counts load cycles only, with no allowance for scatter or for growth at rest."}, {"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [{"id": "A", "kind": "crack", "onsetCycles": 0, "suggestedLevel": 2}], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 3, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "status": "repair", "element": "spar-cap", "verdict": "lifeLimited", "safeUntil": {"dueDate": "2048-10-26", "dueCycles": 48522}, "comparison": {"manualLimitMm": 0.4, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "Site A is taken as a through crack 12 mm long, which reaches the cyclic toughness at 69.7 mm and 48,522 cycles. Reinforce or replace the part by 2048-10-26 or 48,522 cycles. Inspect by 2034-11-01 or 31,040 cycles, whichever comes first, at the end of the 8-year limit for its access.", "limitCycles": 48522, "nextInspection": {"driver": "ceiling", "dueDate": "2034-11-01", "dueCycles": 31040}, "residualCycles": 27482, "admissibleMeasure": 1.2138458646201422, "lastInspectionDate": "2026-11-01", "lastInspectionCycles": 21040}], "factsVersion": 3, "sinceVersion": 2, "methodVersion": 1}', NULL, 'tail_scheduled', '2026-12-21 04:13:12.210433+00', '*DEFAULT*', 'FleetCorrosion.Records.TailScheduled, FleetCorrosion.Records', 'null', false),
	(95, '409d8497-2816-4adb-a2bd-c3ca86a1a49d', 'facts/ZZ-LOW', 15, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F6", "date": "2026-10-03", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(96, 'c99aa3f8-8e61-4288-a7fb-6bd936ab4518', 'facts/ZZ-LOW', 16, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F1", "date": "2026-10-04", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(97, '107195f9-b11b-4a9b-9dd2-a3e82f680c07', 'facts/ZZ-LOW', 17, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F2", "date": "2026-10-04", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(37, '69a5ad5a-66cc-4067-a593-779e96b68d66', 'assessments/ZZ-UNTOUCHED', 2, '{"at": "2026-12-21T04:13:11.5889108+00:00", "tail": "ZZ-UNTOUCHED", "removed": [], "elements": [{"tail": "ZZ-UNTOUCHED", "flags": [{"code": "crackGrowthLife", "message": "The crack''s life counts load cycles only, with no allowance for scatter or for growth at rest."}, {"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [{"id": "A", "kind": "crack", "onsetCycles": 0, "suggestedLevel": 2}], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 3, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "element": "spar-cap", "verdict": "lifeLimited", "comparison": {"manualLimitMm": 0.4, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "Site A is taken as a through crack 12 mm long, which reaches the cyclic toughness at 69.7 mm and 48,522 cycles.", "limitCycles": 48522, "residualCycles": 27482, "admissibleMeasure": 1.2138458646201422, "lastInspectionDate": "2026-11-01", "lastInspectionCycles": 21040}], "factsVersion": 3, "methodVersion": 1}', NULL, 'tail_assessed', '2026-12-21 04:13:11.589844+00', '*DEFAULT*', 'FleetCorrosion.Records.TailAssessed, FleetCorrosion.Records', 'null', false),
	(41, '767cfcc7-709e-46c7-a63d-4012b075c682', 'schedules/ZZ-UNTOUCHED', 3, '{"at": "2026-12-21T04:13:11.9585175+00:00", "tail": "ZZ-UNTOUCHED", "removed": [], "elements": [{"tail": "ZZ-UNTOUCHED", "flags": [{"code": "crackGrowthLife", "message": "The crack''s life counts load cycles only, with no allowance for scatter or for growth at rest."}, {"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}, {"code": "underApproval", "message": "Approved data governs this element. By the method alone its status would be repair, safe until 2048-10-26 or 48,522 cycles."}], "sites": [{"id": "A", "kind": "crack", "onsetCycles": 0, "suggestedLevel": 2}], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 4, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "status": "inspect", "element": "spar-cap", "verdict": "lifeLimited", "comparison": {"manualLimitMm": 0.4, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "Site A is taken as a through crack 12 mm long, which reaches the cyclic toughness at 69.7 mm and 48,522 cycles. Inspect by 2027-01-30 or 21,348 cycles, whichever comes first, at the interval of approval ''EO-A'', under which it was accepted.", "limitCycles": 48522, "nextInspection": {"driver": "approval", "dueDate": "2027-01-30", "dueCycles": 21348}, "residualCycles": 27482, "admissibleMeasure": 1.2138458646201422, "lastInspectionDate": "2026-11-01", "lastInspectionCycles": 21040}], "factsVersion": 4, "sinceVersion": 3, "methodVersion": 1}', NULL, 'tail_scheduled', '2026-12-21 04:13:11.974934+00', '*DEFAULT*', 'FleetCorrosion.Records.TailScheduled, FleetCorrosion.Records', 'null', false),
	(48, 'ac0e087c-0cad-4c23-a347-08dea8a200f0', 'facts/ZZ-DOUBLER', 3, '{"at": "2026-12-21T04:13:12.6427868+00:00", "by": "admin", "fact": {"date": "2026-11-01", "tail": "ZZ-DOUBLER", "factType": "inspection", "findings": [{"kind": "crack", "site": "A", "element": "spar-cap", "widthMm": 12}], "reportId": "DOUBLER-R1", "flightCycles": 21040}, "tail": "ZZ-DOUBLER"}', NULL, 'fact_recorded', '2026-12-21 04:13:12.647216+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-6f7d38bac9d0326da871a82c50fbe8aa-7a3dee0712af9d2f-02"}', false),
	(49, 'ec5e57e0-0e68-4edd-a57f-a5c20db477a7', 'assessments/ZZ-DOUBLER', 2, '{"at": "2026-12-21T04:13:12.7006093+00:00", "tail": "ZZ-DOUBLER", "removed": [], "elements": [{"tail": "ZZ-DOUBLER", "flags": [{"code": "crackGrowthLife", "message": "The crack''s life counts load cycles only, with no allowance for scatter or for growth at rest."}, {"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [{"id": "A", "kind": "crack", "onsetCycles": 0, "suggestedLevel": 2}], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 3, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "element": "spar-cap", "verdict": "lifeLimited", "comparison": {"manualLimitMm": 0.4, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "Site A is taken as a through crack 12 mm long, which reaches the cyclic toughness at 69.7 mm and 48,522 cycles.", "limitCycles": 48522, "residualCycles": 27482, "admissibleMeasure": 1.2138458646201422, "lastInspectionDate": "2026-11-01", "lastInspectionCycles": 21040}], "factsVersion": 3, "methodVersion": 1}', NULL, 'tail_assessed', '2026-12-21 04:13:12.701586+00', '*DEFAULT*', 'FleetCorrosion.Records.TailAssessed, FleetCorrosion.Records', 'null', false),
	(53, '2a6ec685-3b0a-4393-8ec6-87381d306bb7', 'schedules/ZZ-DOUBLER', 3, '{"at": "2026-12-21T04:13:12.9466746+00:00", "tail": "ZZ-DOUBLER", "removed": [], "elements": [{"tail": "ZZ-DOUBLER", "flags": [{"code": "crackGrowthLife", "message": "The crack''s life counts load cycles only, with no allowance for scatter or for growth at rest."}, {"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}, {"code": "underApproval", "message": "Approved data governs this element. By the method alone its status would be repair, safe until 2048-10-26 or 48,522 cycles."}], "sites": [{"id": "A", "kind": "crack", "onsetCycles": 0, "suggestedLevel": 2}], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 4, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "status": "inspect", "element": "spar-cap", "verdict": "lifeLimited", "comparison": {"manualLimitMm": 0.4, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "Site A is taken as a through crack 12 mm long, which reaches the cyclic toughness at 69.7 mm and 48,522 cycles. Inspect by 2027-01-30 or 21,348 cycles, whichever comes first, at the interval of approval ''EO-A'', under which it was accepted.", "limitCycles": 48522, "nextInspection": {"driver": "approval", "dueDate": "2027-01-30", "dueCycles": 21348}, "residualCycles": 27482, "admissibleMeasure": 1.2138458646201422, "lastInspectionDate": "2026-11-01", "lastInspectionCycles": 21040}], "factsVersion": 4, "sinceVersion": 3, "methodVersion": 1}', NULL, 'tail_scheduled', '2026-12-21 04:13:12.94842+00', '*DEFAULT*', 'FleetCorrosion.Records.TailScheduled, FleetCorrosion.Records', 'null', false),
	(98, '7f17dd81-7026-4111-b349-1baf20cee52a', 'facts/ZZ-LOW', 18, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F3", "date": "2026-10-04", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(99, '53874540-b7e3-4aef-8bf4-e57e0590ddd6', 'facts/ZZ-LOW', 19, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F4", "date": "2026-10-04", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(38, 'b27046cf-6525-4760-8d09-680c31935f18', 'schedules/ZZ-UNTOUCHED', 2, '{"at": "2026-12-21T04:13:11.6243441+00:00", "tail": "ZZ-UNTOUCHED", "removed": [], "elements": [{"tail": "ZZ-UNTOUCHED", "flags": [{"code": "crackGrowthLife", "message": "The crack''s life counts load cycles only, with no allowance for scatter or for growth at rest."}, {"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [{"id": "A", "kind": "crack", "onsetCycles": 0, "suggestedLevel": 2}], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 3, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "status": "repair", "element": "spar-cap", "verdict": "lifeLimited", "safeUntil": {"dueDate": "2048-10-26", "dueCycles": 48522}, "comparison": {"manualLimitMm": 0.4, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "Site A is taken as a through crack 12 mm long, which reaches the cyclic toughness at 69.7 mm and 48,522 cycles. Reinforce or replace the part by 2048-10-26 or 48,522 cycles. Inspect by 2034-11-01 or 31,040 cycles, whichever comes first, at the end of the 8-year limit for its access.", "limitCycles": 48522, "nextInspection": {"driver": "ceiling", "dueDate": "2034-11-01", "dueCycles": 31040}, "residualCycles": 27482, "admissibleMeasure": 1.2138458646201422, "lastInspectionDate": "2026-11-01", "lastInspectionCycles": 21040}], "factsVersion": 3, "sinceVersion": 2, "methodVersion": 1}', NULL, 'tail_scheduled', '2026-12-21 04:13:11.631671+00', '*DEFAULT*', 'FleetCorrosion.Records.TailScheduled, FleetCorrosion.Records', 'null', false),
	(42, '27e5a21a-3c75-4d73-86f4-8f04a2a16d40', 'facts/ZZ-RETYPED', 3, '{"at": "2026-12-21T04:13:12.1002783+00:00", "by": "admin", "fact": {"date": "2026-11-01", "tail": "ZZ-RETYPED", "factType": "inspection", "findings": [{"kind": "crack", "site": "A", "element": "spar-cap", "widthMm": 12}], "reportId": "RETYPED-R1", "flightCycles": 21040}, "tail": "ZZ-RETYPED"}', NULL, 'fact_recorded', '2026-12-21 04:13:12.122793+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-d59288c5179cc70bb0a643027a3eaa65-af5d542a88654698-02"}', false),
	(43, 'f087109d-b91e-45d8-984a-09ebe0d18d72', 'assessments/ZZ-RETYPED', 2, '{"at": "2026-12-21T04:13:12.1624215+00:00", "tail": "ZZ-RETYPED", "removed": [], "elements": [{"tail": "ZZ-RETYPED", "flags": [{"code": "crackGrowthLife", "message": "The crack''s life counts load cycles only, with no allowance for scatter or for growth at rest."}, {"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [{"id": "A", "kind": "crack", "onsetCycles": 0, "suggestedLevel": 2}], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 3, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "element": "spar-cap", "verdict": "lifeLimited", "comparison": {"manualLimitMm": 0.4, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "Site A is taken as a through crack 12 mm long, which reaches the cyclic toughness at 69.7 mm and 48,522 cycles.", "limitCycles": 48522, "residualCycles": 27482, "admissibleMeasure": 1.2138458646201422, "lastInspectionDate": "2026-11-01", "lastInspectionCycles": 21040}], "factsVersion": 3, "methodVersion": 1}', NULL, 'tail_assessed', '2026-12-21 04:13:12.163575+00', '*DEFAULT*', 'FleetCorrosion.Records.TailAssessed, FleetCorrosion.Records', 'null', false),
	(45, '62a6bf01-8d8f-4d6d-ad2c-f6ca012376be', 'facts/ZZ-RETYPED', 4, '{"at": "2026-12-21T04:13:12.3629911+00:00", "by": "admin", "fact": {"date": "2026-11-01", "kind": "accepted", "tail": "ZZ-RETYPED", "covers": [{"kind": "crack", "site": "A"}], "reason": "Synthetic engineering order.", "element": "spar-cap", "factType": "disposition", "flightCycles": 21040, "intervalDays": 90, "dispositionId": "RETYPED-D1", "approvalReference": "EO-A"}, "tail": "ZZ-RETYPED"}', NULL, 'fact_recorded', '2026-12-21 04:13:12.38361+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-c4084db621a409780e30b7717c2b48ac-2e9ac71338100a55-02"}', false),
	(46, 'c8bd985a-338b-478f-85ca-a8af65bd998d', 'assessments/ZZ-RETYPED', 3, '{"at": "2026-12-21T04:13:12.4838061+00:00", "tail": "ZZ-RETYPED", "removed": [], "elements": [], "factsVersion": 4, "methodVersion": 1}', NULL, 'tail_assessed', '2026-12-21 04:13:12.492046+00', '*DEFAULT*', 'FleetCorrosion.Records.TailAssessed, FleetCorrosion.Records', 'null', false),
	(50, 'fc263074-1ed2-4623-91a9-c440be8ca039', 'schedules/ZZ-DOUBLER', 2, '{"at": "2026-12-21T04:13:12.7186437+00:00", "tail": "ZZ-DOUBLER", "removed": [], "elements": [{"tail": "ZZ-DOUBLER", "flags": [{"code": "crackGrowthLife", "message": "The crack''s life counts load cycles only, with no allowance for scatter or for growth at rest."}, {"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [{"id": "A", "kind": "crack", "onsetCycles": 0, "suggestedLevel": 2}], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 3, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "status": "repair", "element": "spar-cap", "verdict": "lifeLimited", "safeUntil": {"dueDate": "2048-10-26", "dueCycles": 48522}, "comparison": {"manualLimitMm": 0.4, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "Site A is taken as a through crack 12 mm long, which reaches the cyclic toughness at 69.7 mm and 48,522 cycles. Reinforce or replace the part by 2048-10-26 or 48,522 cycles. Inspect by 2034-11-01 or 31,040 cycles, whichever comes first, at the end of the 8-year limit for its access.", "limitCycles": 48522, "nextInspection": {"driver": "ceiling", "dueDate": "2034-11-01", "dueCycles": 31040}, "residualCycles": 27482, "admissibleMeasure": 1.2138458646201422, "lastInspectionDate": "2026-11-01", "lastInspectionCycles": 21040}], "factsVersion": 3, "sinceVersion": 2, "methodVersion": 1}', NULL, 'tail_scheduled', '2026-12-21 04:13:12.719768+00', '*DEFAULT*', 'FleetCorrosion.Records.TailScheduled, FleetCorrosion.Records', 'null', false),
	(54, '10815ebf-264e-4ca0-bee5-e5e5d3db93d9', 'facts/ZZ-ENLARGED', 5, '{"at": "2026-12-21T04:13:13.1271191+00:00", "by": "admin", "fact": {"date": "2026-11-01", "tail": "ZZ-ENLARGED", "factType": "inspection", "findings": [{"kind": "crack", "site": "A", "element": "spar-cap", "widthMm": 120}], "reportId": "ENLARGED-R1", "flightCycles": 21040}, "tail": "ZZ-ENLARGED", "reason": "A digit was lost."}', NULL, 'fact_corrected', '2026-12-21 04:13:13.143644+00', '*DEFAULT*', 'FleetCorrosion.Records.FactCorrected, FleetCorrosion.Records', '{"traceparent": "00-30613fa996c4885bf70a44986836b910-884c88e7a1a67139-02"}', false),
	(47, '7f953f03-9f97-4d1a-8118-52609b8078cc', 'schedules/ZZ-RETYPED', 3, '{"at": "2026-12-21T04:13:12.526042+00:00", "tail": "ZZ-RETYPED", "removed": [], "elements": [{"tail": "ZZ-RETYPED", "flags": [{"code": "crackGrowthLife", "message": "The crack''s life counts load cycles only, with no allowance for scatter or for growth at rest."}, {"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}, {"code": "underApproval", "message": "Approved data governs this element. By the method alone its status would be repair, safe until 2048-10-26 or 48,522 cycles."}], "sites": [{"id": "A", "kind": "crack", "onsetCycles": 0, "suggestedLevel": 2}], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 4, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "status": "inspect", "element": "spar-cap", "verdict": "lifeLimited", "comparison": {"manualLimitMm": 0.4, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "Site A is taken as a through crack 12 mm long, which reaches the cyclic toughness at 69.7 mm and 48,522 cycles. Inspect by 2027-01-30 or 21,348 cycles, whichever comes first, at the interval of approval ''EO-A'', under which it was accepted.", "limitCycles": 48522, "nextInspection": {"driver": "approval", "dueDate": "2027-01-30", "dueCycles": 21348}, "residualCycles": 27482, "admissibleMeasure": 1.2138458646201422, "lastInspectionDate": "2026-11-01", "lastInspectionCycles": 21040}], "factsVersion": 4, "sinceVersion": 3, "methodVersion": 1}', NULL, 'tail_scheduled', '2026-12-21 04:13:12.528129+00', '*DEFAULT*', 'FleetCorrosion.Records.TailScheduled, FleetCorrosion.Records', 'null', false),
	(51, '2413c3a1-3107-4ffd-b0d3-2521dd92b369', 'facts/ZZ-DOUBLER', 4, '{"at": "2026-12-21T04:13:12.8850001+00:00", "by": "admin", "fact": {"date": "2026-11-01", "kind": "accepted", "tail": "ZZ-DOUBLER", "covers": [{"kind": "crack", "site": "A"}], "reason": "Synthetic engineering order.", "element": "spar-cap", "factType": "disposition", "flightCycles": 21040, "intervalDays": 90, "dispositionId": "DOUBLER-D1", "approvalReference": "EO-A"}, "tail": "ZZ-DOUBLER"}', NULL, 'fact_recorded', '2026-12-21 04:13:12.898544+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-acc599d3cff07ee69bb6f2def6c4fead-813662b8d12808ef-02"}', false),
	(52, '7a4b427f-06d5-446d-8325-4e6635a882f1', 'assessments/ZZ-DOUBLER', 3, '{"at": "2026-12-21T04:13:12.9229349+00:00", "tail": "ZZ-DOUBLER", "removed": [], "elements": [], "factsVersion": 4, "methodVersion": 1}', NULL, 'tail_assessed', '2026-12-21 04:13:12.92341+00', '*DEFAULT*', 'FleetCorrosion.Records.TailAssessed, FleetCorrosion.Records', 'null', false),
	(56, '056d8897-f3e5-4a1b-adc7-b5a39607366b', 'schedules/ZZ-ENLARGED', 4, '{"at": "2026-12-21T04:13:13.1972934+00:00", "tail": "ZZ-ENLARGED", "removed": [], "elements": [{"tail": "ZZ-ENLARGED", "flags": [{"code": "crackGrowthLife", "message": "The crack''s life counts load cycles only, with no allowance for scatter or for growth at rest."}, {"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}, {"code": "underApproval", "message": "Approved data governs this element. By the method alone its status would be ground."}], "sites": [{"id": "A", "kind": "crack", "onsetCycles": 0, "suggestedLevel": 2}], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 5, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "status": "inspect", "element": "spar-cap", "verdict": "inadmissible", "comparison": {"manualLimitMm": 0.4, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "Site A is taken as a through crack 120 mm long, which has no life left: it reaches the cyclic toughness at 69.7 mm. Inspect by 2027-01-30 or 21,348 cycles, whichever comes first, at the interval of approval ''EO-A'', under which it was accepted.", "limitCycles": 21040, "nextInspection": {"driver": "approval", "dueDate": "2027-01-30", "dueCycles": 21348}, "residualCycles": 0, "admissibleMeasure": 1.2138458646201422, "lastInspectionDate": "2026-11-01", "lastInspectionCycles": 21040}], "factsVersion": 5, "sinceVersion": 4, "methodVersion": 1}', NULL, 'tail_scheduled', '2026-12-21 04:13:13.198959+00', '*DEFAULT*', 'FleetCorrosion.Records.TailScheduled, FleetCorrosion.Records', 'null', false),
	(59, '92cbff07-0d09-47b7-9a8a-4d44e1df4b30', 'schedules/ZZ-RETYPED', 4, '{"at": "2026-12-21T04:13:13.4325925+00:00", "tail": "ZZ-RETYPED", "removed": [], "elements": [{"tail": "ZZ-RETYPED", "flags": [{"code": "crackGrowthLife", "message": "The crack''s life counts load cycles only, with no allowance for scatter or for growth at rest."}, {"code": "inspectorNote", "site": "A", "message": "Near rib 7."}, {"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}, {"code": "underApproval", "message": "Approved data governs this element. By the method alone its status would be repair, safe until 2048-10-26 or 48,522 cycles."}], "sites": [{"id": "A", "kind": "crack", "onsetCycles": 0, "suggestedLevel": 2}], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 5, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "status": "inspect", "element": "spar-cap", "verdict": "lifeLimited", "comparison": {"manualLimitMm": 0.4, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "Site A is taken as a through crack 12 mm long, which reaches the cyclic toughness at 69.7 mm and 48,522 cycles. Inspect by 2027-01-30 or 21,348 cycles, whichever comes first, at the interval of approval ''EO-A'', under which it was accepted.", "limitCycles": 48522, "nextInspection": {"driver": "approval", "dueDate": "2027-01-30", "dueCycles": 21348}, "residualCycles": 27482, "admissibleMeasure": 1.2138458646201422, "lastInspectionDate": "2026-11-01", "lastInspectionCycles": 21040}], "factsVersion": 5, "sinceVersion": 4, "methodVersion": 1}', NULL, 'tail_scheduled', '2026-12-21 04:13:13.435621+00', '*DEFAULT*', 'FleetCorrosion.Records.TailScheduled, FleetCorrosion.Records', 'null', false),
	(63, '30427bb6-9503-4f55-9eed-e080e9369324', 'facts/ZZ-DOUBLER', 6, '{"at": "2026-12-21T04:13:13.8444261+00:00", "by": "admin", "fact": {"date": "2026-12-01", "kind": "reinforced", "tail": "ZZ-DOUBLER", "covers": [{"kind": "crack", "site": "A"}, {"kind": "pit", "site": "B", "depthMm": 1, "measure": 0.2945243112740431}], "reason": "Synthetic engineering order.", "element": "spar-cap", "factType": "disposition", "flightCycles": 21140, "intervalDays": 1460, "dispositionId": "DOUBLER-D2", "approvalReference": "EO-B"}, "tail": "ZZ-DOUBLER"}', NULL, 'fact_recorded', '2026-12-21 04:13:13.851256+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-2d11d9ea98584dc921c619239bf6f7d2-f45d241f360a0662-02"}', false),
	(66, '223bc303-94f6-4953-86fe-c84a0ad86b46', 'facts/ZZ-CRATER', 3, '{"at": "2026-12-21T04:13:14.0700431+00:00", "by": "admin", "fact": {"date": "2026-11-01", "tail": "ZZ-CRATER", "factType": "inspection", "findings": [{"kind": "pit", "site": "A", "action": "blended", "depthMm": 2, "element": "spar-cap", "widthMm": 8, "blendDepthMm": 2.2, "blendWidthMm": 50}], "reportId": "CRATER-R1", "flightCycles": 21040}, "tail": "ZZ-CRATER"}', NULL, 'fact_recorded', '2026-12-21 04:13:14.074747+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-8249372bf178bf6c91b00cf70d87b442-1d5949d8acfef4b5-02"}', false),
	(55, '4daa8b9d-efab-4754-837c-2a082e21b938', 'assessments/ZZ-ENLARGED', 4, '{"at": "2026-12-21T04:13:13.1729498+00:00", "tail": "ZZ-ENLARGED", "removed": [], "elements": [{"tail": "ZZ-ENLARGED", "flags": [{"code": "crackGrowthLife", "message": "The crack''s life counts load cycles only, with no allowance for scatter or for growth at rest."}, {"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [{"id": "A", "kind": "crack", "onsetCycles": 0, "suggestedLevel": 2}], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 5, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "element": "spar-cap", "verdict": "inadmissible", "comparison": {"manualLimitMm": 0.4, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "Site A is taken as a through crack 120 mm long, which has no life left: it reaches the cyclic toughness at 69.7 mm. Approval ''EO-A'' covers this damage.", "limitCycles": 21040, "residualCycles": 0, "admissibleMeasure": 1.2138458646201422, "lastInspectionDate": "2026-11-01", "lastInspectionCycles": 21040}], "factsVersion": 5, "methodVersion": 1}', NULL, 'tail_assessed', '2026-12-21 04:13:13.173425+00', '*DEFAULT*', 'FleetCorrosion.Records.TailAssessed, FleetCorrosion.Records', 'null', false),
	(57, 'c6b67f38-1546-4c12-9255-2ecabafd334f', 'facts/ZZ-RETYPED', 5, '{"at": "2026-12-21T04:13:13.3908853+00:00", "by": "admin", "fact": {"date": "2026-11-01", "tail": "ZZ-RETYPED", "factType": "inspection", "findings": [{"kind": "crack", "note": "Near rib 7.", "site": "A", "element": "spar-cap", "widthMm": 12}], "reportId": "RETYPED-R1", "flightCycles": 21040}, "tail": "ZZ-RETYPED", "reason": "The note was left out."}', NULL, 'fact_corrected', '2026-12-21 04:13:13.396715+00', '*DEFAULT*', 'FleetCorrosion.Records.FactCorrected, FleetCorrosion.Records', '{"traceparent": "00-8384fcc9bf6424db29c5a1f64e52aee4-f9276d2549817450-02"}', false),
	(58, '71fa3d07-504b-4ba9-a451-20e86f2a2aaf', 'assessments/ZZ-RETYPED', 4, '{"at": "2026-12-21T04:13:13.4188525+00:00", "tail": "ZZ-RETYPED", "removed": [], "elements": [{"tail": "ZZ-RETYPED", "flags": [{"code": "crackGrowthLife", "message": "The crack''s life counts load cycles only, with no allowance for scatter or for growth at rest."}, {"code": "inspectorNote", "site": "A", "message": "Near rib 7."}, {"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [{"id": "A", "kind": "crack", "onsetCycles": 0, "suggestedLevel": 2}], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 5, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "element": "spar-cap", "verdict": "lifeLimited", "comparison": {"manualLimitMm": 0.4, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "Site A is taken as a through crack 12 mm long, which reaches the cyclic toughness at 69.7 mm and 48,522 cycles.", "limitCycles": 48522, "residualCycles": 27482, "admissibleMeasure": 1.2138458646201422, "lastInspectionDate": "2026-11-01", "lastInspectionCycles": 21040}], "factsVersion": 5, "methodVersion": 1}', NULL, 'tail_assessed', '2026-12-21 04:13:13.419694+00', '*DEFAULT*', 'FleetCorrosion.Records.TailAssessed, FleetCorrosion.Records', 'null', false),
	(62, 'f8c3eeb2-a7b8-43b5-a91c-b6f157d702e7', 'schedules/ZZ-DOUBLER', 4, '{"at": "2026-12-21T04:13:13.766414+00:00", "tail": "ZZ-DOUBLER", "removed": [], "elements": [{"tail": "ZZ-DOUBLER", "flags": [{"code": "approvalVoid", "message": "Approval ''EO-A'' is void, because it does not cover the damage now at site B."}, {"code": "missedEarlier", "site": "B", "message": "It is too deep to have begun after the previous inspection, so its onset is put further back."}, {"code": "beyondManualLimit", "site": "B", "message": "1 mm is beyond the manual limit of 0.4 mm. Approved data governs release to service."}, {"code": "crackGrowthLife", "message": "The crack''s life counts load cycles only, with no allowance for scatter or for growth at rest."}, {"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [{"id": "A", "kind": "crack", "onsetCycles": 0, "suggestedLevel": 2}, {"id": "B", "kind": "pit", "depthMm": 1, "measure": 0.2945243112740431, "onsetCycles": 0, "suggestedLevel": 2, "admissibleMeasure": 0.6066511266740827, "stressConcentration": 1.7815450936039658}], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 5, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "status": "repair", "element": "spar-cap", "verdict": "lifeLimited", "safeUntil": {"dueDate": "2034-06-12", "dueCycles": 30551}, "comparison": {"manualLimitMm": 0.4, "withinManualLimit": false, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "Site A is taken as a through crack 12 mm long, which reaches the cyclic toughness at 69.7 mm and 48,622 cycles. Apart from that: The damage costs no fatigue life: site B has a measure of 0.295 against an admissible 0.607. Approval ''EO-A'' is void, because it does not cover the damage now at site B. Reinforce or replace the part by 2034-06-12 or 30,551 cycles. Inspect by 2029-04-27 or 24,145 cycles, whichever comes first, when site B could outgrow its admissible size.", "limitCycles": 48622, "nextInspection": {"driver": "siteGrowth", "dueDate": "2029-04-27", "dueCycles": 24145}, "residualCycles": 27482, "admissibleMeasure": 1.219173231501377, "lastInspectionDate": "2026-12-01", "lastInspectionCycles": 21140}], "factsVersion": 5, "sinceVersion": 4, "methodVersion": 1}', NULL, 'tail_scheduled', '2026-12-21 04:13:13.774632+00', '*DEFAULT*', 'FleetCorrosion.Records.TailScheduled, FleetCorrosion.Records', 'null', false),
	(65, '0034f2a0-a732-4ca9-af6c-17867d95bbaa', 'schedules/ZZ-DOUBLER', 5, '{"at": "2026-12-21T04:13:13.9024091+00:00", "tail": "ZZ-DOUBLER", "removed": [], "elements": [{"tail": "ZZ-DOUBLER", "flags": [{"code": "missedEarlier", "site": "B", "message": "It is too deep to have begun after the previous inspection, so its onset is put further back."}, {"code": "beyondManualLimit", "site": "B", "message": "1 mm is beyond the manual limit of 0.4 mm. Approved data governs release to service."}, {"code": "crackGrowthLife", "message": "The crack''s life counts load cycles only, with no allowance for scatter or for growth at rest."}, {"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}, {"code": "underApproval", "message": "Approved data governs this element. By the method alone its status would be repair, safe until 2034-06-12 or 30,551 cycles."}, {"code": "approvalBeyondMethod", "message": "The method alone would inspect sooner, by 2029-04-27 or 24,145 cycles."}], "sites": [{"id": "A", "kind": "crack", "onsetCycles": 0, "suggestedLevel": 2}, {"id": "B", "kind": "pit", "depthMm": 1, "measure": 0.2945243112740431, "onsetCycles": 0, "suggestedLevel": 2, "admissibleMeasure": 0.6066511266740827, "stressConcentration": 1.7815450936039658}], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 6, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "status": "inspect", "element": "spar-cap", "verdict": "lifeLimited", "comparison": {"manualLimitMm": 0.4, "withinManualLimit": false, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "Site A is taken as a through crack 12 mm long, which reaches the cyclic toughness at 69.7 mm and 48,622 cycles. Apart from that: The damage costs no fatigue life: site B has a measure of 0.295 against an admissible 0.607. Inspect by 2030-11-30 or 26,136 cycles, whichever comes first, at the interval of approval ''EO-B'', under which it was reinforced.", "limitCycles": 48622, "nextInspection": {"driver": "approval", "dueDate": "2030-11-30", "dueCycles": 26136}, "residualCycles": 27482, "admissibleMeasure": 1.219173231501377, "lastInspectionDate": "2026-12-01", "lastInspectionCycles": 21140}], "factsVersion": 6, "sinceVersion": 5, "methodVersion": 1}', NULL, 'tail_scheduled', '2026-12-21 04:13:13.912474+00', '*DEFAULT*', 'FleetCorrosion.Records.TailScheduled, FleetCorrosion.Records', 'null', false),
	(61, '8831cea3-a382-41b1-a448-b674f6c3aa98', 'assessments/ZZ-DOUBLER', 4, '{"at": "2026-12-21T04:13:13.7218357+00:00", "tail": "ZZ-DOUBLER", "removed": [], "elements": [{"tail": "ZZ-DOUBLER", "flags": [{"code": "approvalVoid", "message": "Approval ''EO-A'' is void, because it does not cover the damage now at site B."}, {"code": "missedEarlier", "site": "B", "message": "It is too deep to have begun after the previous inspection, so its onset is put further back."}, {"code": "beyondManualLimit", "site": "B", "message": "1 mm is beyond the manual limit of 0.4 mm. Approved data governs release to service."}, {"code": "crackGrowthLife", "message": "The crack''s life counts load cycles only, with no allowance for scatter or for growth at rest."}, {"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [{"id": "A", "kind": "crack", "onsetCycles": 0, "suggestedLevel": 2}, {"id": "B", "kind": "pit", "depthMm": 1, "measure": 0.2945243112740431, "onsetCycles": 0, "suggestedLevel": 2, "admissibleMeasure": 0.6066511266740827, "stressConcentration": 1.7815450936039658}], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 5, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "element": "spar-cap", "verdict": "lifeLimited", "comparison": {"manualLimitMm": 0.4, "withinManualLimit": false, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "Site A is taken as a through crack 12 mm long, which reaches the cyclic toughness at 69.7 mm and 48,622 cycles. Apart from that: The damage costs no fatigue life: site B has a measure of 0.295 against an admissible 0.607. Approval ''EO-A'' is void, because it does not cover the damage now at site B.", "limitCycles": 48622, "residualCycles": 27482, "admissibleMeasure": 1.219173231501377, "lastInspectionDate": "2026-12-01", "lastInspectionCycles": 21140}], "factsVersion": 5, "methodVersion": 1}', NULL, 'tail_assessed', '2026-12-21 04:13:13.722473+00', '*DEFAULT*', 'FleetCorrosion.Records.TailAssessed, FleetCorrosion.Records', 'null', false),
	(64, '550170ed-8bab-41c1-b114-cae0160b31eb', 'assessments/ZZ-DOUBLER', 5, '{"at": "2026-12-21T04:13:13.8633376+00:00", "tail": "ZZ-DOUBLER", "removed": [], "elements": [{"tail": "ZZ-DOUBLER", "flags": [{"code": "missedEarlier", "site": "B", "message": "It is too deep to have begun after the previous inspection, so its onset is put further back."}, {"code": "beyondManualLimit", "site": "B", "message": "1 mm is beyond the manual limit of 0.4 mm. Approved data governs release to service."}, {"code": "crackGrowthLife", "message": "The crack''s life counts load cycles only, with no allowance for scatter or for growth at rest."}, {"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [{"id": "A", "kind": "crack", "onsetCycles": 0, "suggestedLevel": 2}, {"id": "B", "kind": "pit", "depthMm": 1, "measure": 0.2945243112740431, "onsetCycles": 0, "suggestedLevel": 2, "admissibleMeasure": 0.6066511266740827, "stressConcentration": 1.7815450936039658}], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 6, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "element": "spar-cap", "verdict": "lifeLimited", "comparison": {"manualLimitMm": 0.4, "withinManualLimit": false, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "Site A is taken as a through crack 12 mm long, which reaches the cyclic toughness at 69.7 mm and 48,622 cycles. Apart from that: The damage costs no fatigue life: site B has a measure of 0.295 against an admissible 0.607.", "limitCycles": 48622, "residualCycles": 27482, "admissibleMeasure": 1.219173231501377, "lastInspectionDate": "2026-12-01", "lastInspectionCycles": 21140}], "factsVersion": 6, "methodVersion": 1}', NULL, 'tail_assessed', '2026-12-21 04:13:13.866473+00', '*DEFAULT*', 'FleetCorrosion.Records.TailAssessed, FleetCorrosion.Records', 'null', false),
	(68, '5fd91427-47f0-405e-b390-0f834651c092', 'schedules/ZZ-CRATER', 2, '{"at": "2026-12-21T04:13:14.1201511+00:00", "tail": "ZZ-CRATER", "removed": [], "elements": [{"tail": "ZZ-CRATER", "flags": [{"code": "beyondManualLimit", "site": "A", "message": "2.2 mm is beyond the manual limit of 0.4 mm. Approved data governs release to service."}, {"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [{"id": "A", "kind": "pit", "depthMm": 2.2, "measure": 5.399612373357457, "onsetCycles": 0, "suggestedLevel": 2, "admissibleMeasure": 0.6066511266740827}], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 3, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "status": "ground", "element": "spar-cap", "verdict": "inadmissible", "comparison": {"manualLimitMm": 0.4, "withinManualLimit": false, "withinEqualProbability": false, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "The damage has used up the fatigue life: site A has a measure of 5.4 against an admissible 0.607. At today''s sizes the crack probability reaches the permitted 0.01 at 16,668 cycles, and the tail had flown 21,040. Do not fly: replace the part, or record an engineer''s disposition (replaced, reinforced or accepted under approved data).", "limitCycles": 16668, "residualCycles": 0, "admissibleMeasure": 1.2138458646201422, "lastInspectionDate": "2026-11-01", "lastInspectionCycles": 21040}], "factsVersion": 3, "sinceVersion": 2, "methodVersion": 1}', NULL, 'tail_scheduled', '2026-12-21 04:13:14.121526+00', '*DEFAULT*', 'FleetCorrosion.Records.TailScheduled, FleetCorrosion.Records', 'null', false),
	(70, 'ef170b96-9e85-49d5-88b3-3a8870d25b5a', 'assessments/ZZ-CRATER', 3, '{"at": "2026-12-21T04:13:14.3315772+00:00", "tail": "ZZ-CRATER", "removed": [], "elements": [{"tail": "ZZ-CRATER", "flags": [{"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 4, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "element": "spar-cap", "verdict": "clean", "comparison": {"manualLimitMm": 0.4, "withinManualLimit": true, "withinEqualProbability": true, "equalProbabilityMeasure": 2.602314806621693}, "explanation": "No open damage after the inspection of 2026-11-01.", "admissibleMeasure": 1.2138458646201422, "lastInspectionDate": "2026-11-01", "lastInspectionCycles": 21040}], "factsVersion": 4, "methodVersion": 1}', NULL, 'tail_assessed', '2026-12-21 04:13:14.332002+00', '*DEFAULT*', 'FleetCorrosion.Records.TailAssessed, FleetCorrosion.Records', 'null', false),
	(100, '7a611ab9-c230-4a8a-9d81-51007f0527bd', 'facts/ZZ-LOW', 20, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F5", "date": "2026-10-04", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(101, '0be71d98-fa04-4cb7-9779-8f9f19d23e27', 'facts/ZZ-LOW', 21, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F6", "date": "2026-10-04", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(102, '94b0a24c-4a69-444b-b384-5b7c5f34f047', 'facts/ZZ-LOW', 22, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F1", "date": "2026-10-05", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(67, 'ab1a578c-0272-4af7-bfa0-869ec0a4697c', 'assessments/ZZ-CRATER', 2, '{"at": "2026-12-21T04:13:14.1038186+00:00", "tail": "ZZ-CRATER", "removed": [], "elements": [{"tail": "ZZ-CRATER", "flags": [{"code": "beyondManualLimit", "site": "A", "message": "2.2 mm is beyond the manual limit of 0.4 mm. Approved data governs release to service."}, {"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [{"id": "A", "kind": "pit", "depthMm": 2.2, "measure": 5.399612373357457, "onsetCycles": 0, "suggestedLevel": 2, "admissibleMeasure": 0.6066511266740827}], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 3, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "element": "spar-cap", "verdict": "inadmissible", "comparison": {"manualLimitMm": 0.4, "withinManualLimit": false, "withinEqualProbability": false, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "The damage has used up the fatigue life: site A has a measure of 5.4 against an admissible 0.607. At today''s sizes the crack probability reaches the permitted 0.01 at 16,668 cycles, and the tail had flown 21,040. Do not fly: replace the part, or record an engineer''s disposition (replaced, reinforced or accepted under approved data).", "limitCycles": 16668, "residualCycles": 0, "admissibleMeasure": 1.2138458646201422, "lastInspectionDate": "2026-11-01", "lastInspectionCycles": 21040}], "factsVersion": 3, "methodVersion": 1}', NULL, 'tail_assessed', '2026-12-21 04:13:14.104298+00', '*DEFAULT*', 'FleetCorrosion.Records.TailAssessed, FleetCorrosion.Records', 'null', false),
	(72, '6ea3d33f-063d-42fb-98a0-f54e5f2a6f90', 'facts/ZZ-CONTESTED', 3, '{"at": "2026-12-21T04:13:14.5616749+00:00", "by": "admin", "fact": {"date": "2026-10-01", "tail": "ZZ-CONTESTED", "factType": "inspection", "findings": [{"kind": "pit", "site": "A", "depthMm": 0.2, "element": "spar-cap", "widthMm": 1}], "reportId": "CONTESTED-R1", "flightCycles": 20940}, "tail": "ZZ-CONTESTED"}', NULL, 'fact_recorded', '2026-12-21 04:13:14.581749+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-3c4a64debd2c2a3d656e2e567411e9ff-c3594401b1bd2594-02"}', false),
	(75, '75f97a94-2793-492b-8668-3eb87c6129a4', 'facts/ZZ-LOW', 3, '{"at": "2026-12-21T04:13:14.8280894+00:00", "by": "admin", "fact": {"date": "2026-10-01", "tail": "ZZ-LOW", "factType": "inspection", "findings": [{"kind": "pit", "site": "A", "depthMm": 0.2, "element": "spar-cap", "widthMm": 1}], "reportId": "LOW-R1", "flightCycles": 20940}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:14.83103+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-70013ffc86996b2d20dc4788750eb128-0ac209e775a14d62-02"}', false),
	(84, '6cc1dc87-aa2e-4e6f-958a-dcc4904c6d42', 'facts/ZZ-LOW', 4, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F1", "date": "2026-10-02", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(85, 'be271440-bacf-43b8-84e5-57fcf5f4caf0', 'facts/ZZ-LOW', 5, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F2", "date": "2026-10-02", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(86, 'f63fea54-c0c7-4556-9ec2-7cf2399be12e', 'facts/ZZ-LOW', 6, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F3", "date": "2026-10-02", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(87, 'b33688fd-849e-4464-b542-ece724ed7026', 'facts/ZZ-LOW', 7, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F4", "date": "2026-10-02", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(88, '7752e05f-36a2-4d32-b077-9936973d9755', 'facts/ZZ-LOW', 8, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F5", "date": "2026-10-02", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(89, '9aca244e-d642-4f29-ab14-3c21d1e5f32c', 'facts/ZZ-LOW', 9, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F6", "date": "2026-10-02", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(90, '050b37b0-afeb-4296-abe6-dc30080a87de', 'facts/ZZ-LOW', 10, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F1", "date": "2026-10-03", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(91, '53ac79cb-beef-4a2d-90bc-f5f14ad701a8', 'facts/ZZ-LOW', 11, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F2", "date": "2026-10-03", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(92, '869025f1-9cea-467a-93ee-5d41efdb0c78', 'facts/ZZ-LOW', 12, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F3", "date": "2026-10-03", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(93, 'd2f33164-8fc9-405b-a933-26badf4b17cb', 'facts/ZZ-LOW', 13, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F4", "date": "2026-10-03", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(94, '1141b74c-89e1-4c88-846f-712b1982e24f', 'facts/ZZ-LOW', 14, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F5", "date": "2026-10-03", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(71, '18880f7f-c715-4d4e-ae8f-d10f941077cf', 'schedules/ZZ-CRATER', 3, '{"at": "2026-12-21T04:13:14.3429825+00:00", "tail": "ZZ-CRATER", "removed": [], "elements": [{"tail": "ZZ-CRATER", "flags": [{"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 4, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "status": "inspect", "element": "spar-cap", "verdict": "clean", "comparison": {"manualLimitMm": 0.4, "withinManualLimit": true, "withinEqualProbability": true, "equalProbabilityMeasure": 2.602314806621693}, "explanation": "No open damage after the inspection of 2026-11-01. Inspect by 2034-11-01 or 31,036 cycles, whichever comes first, at the end of the 8-year limit for its access.", "nextInspection": {"driver": "ceiling", "dueDate": "2034-11-01", "dueCycles": 31036}, "admissibleMeasure": 1.2138458646201422, "lastInspectionDate": "2026-11-01", "lastInspectionCycles": 21040}], "factsVersion": 4, "sinceVersion": 3, "methodVersion": 1}', NULL, 'tail_scheduled', '2026-12-21 04:13:14.34432+00', '*DEFAULT*', 'FleetCorrosion.Records.TailScheduled, FleetCorrosion.Records', 'null', false),
	(73, '8fad1798-1a2b-46a6-8ea7-bf50e21a31eb', 'assessments/ZZ-CONTESTED', 2, '{"at": "2026-12-21T04:13:14.6014654+00:00", "tail": "ZZ-CONTESTED", "removed": [], "elements": [{"tail": "ZZ-CONTESTED", "flags": [{"code": "measureBelowTested", "site": "A", "message": "Its measure is below the tests, so it counts as 0.046."}, {"code": "depthBelowTested", "site": "A", "message": "Its depth is under 7% of the thickness, shallower than the tests."}, {"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [{"id": "A", "kind": "pit", "depthMm": 0.2, "measure": 0.009817477042468103, "onsetCycles": 0, "suggestedLevel": 1, "admissibleMeasure": 0.6066511266740827, "stressConcentration": 1.7441058858405498}], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 3, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "element": "spar-cap", "verdict": "admissible", "comparison": {"manualLimitMm": 0.4, "withinManualLimit": true, "withinEqualProbability": true, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "The damage costs no fatigue life: site A has a measure of 0.01, counted as 0.046, against an admissible 0.607.", "limitCycles": 50473, "residualCycles": 29533, "admissibleMeasure": 1.2085597701473716, "lastInspectionDate": "2026-10-01", "lastInspectionCycles": 20940}], "factsVersion": 3, "methodVersion": 1}', NULL, 'tail_assessed', '2026-12-21 04:13:14.60184+00', '*DEFAULT*', 'FleetCorrosion.Records.TailAssessed, FleetCorrosion.Records', 'null', false),
	(76, 'ef89646d-83fb-404c-b314-8e578d25ae61', 'assessments/ZZ-LOW', 2, '{"at": "2026-12-21T04:13:14.8459835+00:00", "tail": "ZZ-LOW", "removed": [], "elements": [{"tail": "ZZ-LOW", "flags": [{"code": "measureBelowTested", "site": "A", "message": "Its measure is below the tests, so it counts as 0.046."}, {"code": "depthBelowTested", "site": "A", "message": "Its depth is under 7% of the thickness, shallower than the tests."}, {"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [{"id": "A", "kind": "pit", "depthMm": 0.2, "measure": 0.009817477042468103, "onsetCycles": 0, "suggestedLevel": 1, "admissibleMeasure": 0.6066511266740827, "stressConcentration": 1.7441058858405498}], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 3, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "element": "spar-cap", "verdict": "admissible", "comparison": {"manualLimitMm": 0.4, "withinManualLimit": true, "withinEqualProbability": true, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "The damage costs no fatigue life: site A has a measure of 0.01, counted as 0.046, against an admissible 0.607.", "limitCycles": 50473, "residualCycles": 29533, "admissibleMeasure": 1.2085597701473716, "lastInspectionDate": "2026-10-01", "lastInspectionCycles": 20940}], "factsVersion": 3, "methodVersion": 1}', NULL, 'tail_assessed', '2026-12-21 04:13:14.846396+00', '*DEFAULT*', 'FleetCorrosion.Records.TailAssessed, FleetCorrosion.Records', 'null', false),
	(77, '53ed0365-9afa-424d-a7f3-eb79b7ebfe86', 'schedules/ZZ-LOW', 2, '{"at": "2026-12-21T04:13:14.8590476+00:00", "tail": "ZZ-LOW", "removed": [], "elements": [{"tail": "ZZ-LOW", "flags": [{"code": "measureBelowTested", "site": "A", "message": "Its measure is below the tests, so it counts as 0.046."}, {"code": "depthBelowTested", "site": "A", "message": "Its depth is under 7% of the thickness, shallower than the tests."}, {"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [{"id": "A", "kind": "pit", "depthMm": 0.2, "measure": 0.009817477042468103, "onsetCycles": 0, "suggestedLevel": 1, "admissibleMeasure": 0.6066511266740827, "stressConcentration": 1.7441058858405498}], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 3, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "status": "inspect", "element": "spar-cap", "verdict": "admissible", "safeUntil": {"dueDate": "2037-09-21", "dueCycles": 34657}, "comparison": {"manualLimitMm": 0.4, "withinManualLimit": true, "withinEqualProbability": true, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "The damage costs no fatigue life: site A has a measure of 0.01, counted as 0.046, against an admissible 0.607. Inspect by 2033-02-09 or 28,891 cycles, whichever comes first, when site A could outgrow its admissible size.", "limitCycles": 50473, "nextInspection": {"driver": "siteGrowth", "dueDate": "2033-02-09", "dueCycles": 28891}, "residualCycles": 29533, "admissibleMeasure": 1.2085597701473716, "lastInspectionDate": "2026-10-01", "lastInspectionCycles": 20940}], "factsVersion": 3, "sinceVersion": 2, "methodVersion": 1}', NULL, 'tail_scheduled', '2026-12-21 04:13:14.859955+00', '*DEFAULT*', 'FleetCorrosion.Records.TailScheduled, FleetCorrosion.Records', 'null', false),
	(103, '4edc96b0-df32-49f7-a7f5-2836c013f04c', 'facts/ZZ-LOW', 23, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F2", "date": "2026-10-05", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(104, '11bb8675-24e0-4f37-9675-0883930a8d7b', 'facts/ZZ-LOW', 24, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F3", "date": "2026-10-05", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(74, '58b75e19-e7e9-4b73-8002-e4453cfc8715', 'schedules/ZZ-CONTESTED', 2, '{"at": "2026-12-21T04:13:14.6177583+00:00", "tail": "ZZ-CONTESTED", "removed": [], "elements": [{"tail": "ZZ-CONTESTED", "flags": [{"code": "measureBelowTested", "site": "A", "message": "Its measure is below the tests, so it counts as 0.046."}, {"code": "depthBelowTested", "site": "A", "message": "Its depth is under 7% of the thickness, shallower than the tests."}, {"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [{"id": "A", "kind": "pit", "depthMm": 0.2, "measure": 0.009817477042468103, "onsetCycles": 0, "suggestedLevel": 1, "admissibleMeasure": 0.6066511266740827, "stressConcentration": 1.7441058858405498}], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 3, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "status": "inspect", "element": "spar-cap", "verdict": "admissible", "safeUntil": {"dueDate": "2037-09-21", "dueCycles": 34657}, "comparison": {"manualLimitMm": 0.4, "withinManualLimit": true, "withinEqualProbability": true, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "The damage costs no fatigue life: site A has a measure of 0.01, counted as 0.046, against an admissible 0.607. Inspect by 2033-02-09 or 28,891 cycles, whichever comes first, when site A could outgrow its admissible size.", "limitCycles": 50473, "nextInspection": {"driver": "siteGrowth", "dueDate": "2033-02-09", "dueCycles": 28891}, "residualCycles": 29533, "admissibleMeasure": 1.2085597701473716, "lastInspectionDate": "2026-10-01", "lastInspectionCycles": 20940}], "factsVersion": 3, "sinceVersion": 2, "methodVersion": 1}', NULL, 'tail_scheduled', '2026-12-21 04:13:14.626572+00', '*DEFAULT*', 'FleetCorrosion.Records.TailScheduled, FleetCorrosion.Records', 'null', false),
	(78, 'aec7438b-a0ea-4397-8a24-e3e38a7d2541', 'facts/ZZ-CONTESTED', 4, '{"at": "2026-12-21T04:13:15.07912+00:00", "by": "admin", "fact": {"date": "2026-11-01", "tail": "ZZ-CONTESTED", "factType": "reading", "flightCycles": 21400}, "tail": "ZZ-CONTESTED"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.108733+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e005d9df705aa8fbc1d0b3d045e81547-0531784408e5a2d1-02"}', false),
	(79, '4c1a626f-ba5f-4e0b-b8df-d8b3530debe6', 'facts/ZZ-CONTESTED', 5, '{"at": "2026-12-21T04:13:15.07912+00:00", "by": "admin", "fact": {"date": "2026-11-10", "tail": "ZZ-CONTESTED", "factType": "reading", "flightCycles": 21070}, "tail": "ZZ-CONTESTED"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.108733+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e005d9df705aa8fbc1d0b3d045e81547-0531784408e5a2d1-02"}', false),
	(80, '5a9d3fab-ee9f-4112-a488-8b718509d27f', 'facts/ZZ-CONTESTED', 6, '{"at": "2026-12-21T04:13:15.07912+00:00", "key": {"id": "ZZ-CONTESTED@2026-11-01", "type": "reading"}, "tail": "ZZ-CONTESTED", "reason": "21,400 cycles on 2026-11-01 contradict 21,070 cycles on 2026-11-10: cycles would run backwards."}', NULL, 'fact_held', '2026-12-21 04:13:15.108733+00', '*DEFAULT*', 'FleetCorrosion.Records.FactHeld, FleetCorrosion.Records', '{"traceparent": "00-e005d9df705aa8fbc1d0b3d045e81547-0531784408e5a2d1-02"}', false),
	(81, '142b0c61-a410-4fe0-9849-880a0f5f7069', 'facts/ZZ-CONTESTED', 7, '{"at": "2026-12-21T04:13:15.07912+00:00", "key": {"id": "ZZ-CONTESTED@2026-11-10", "type": "reading"}, "tail": "ZZ-CONTESTED", "reason": "21,070 cycles on 2026-11-10 contradict 21,400 cycles on 2026-11-01: cycles would run backwards."}', NULL, 'fact_held', '2026-12-21 04:13:15.108733+00', '*DEFAULT*', 'FleetCorrosion.Records.FactHeld, FleetCorrosion.Records', '{"traceparent": "00-e005d9df705aa8fbc1d0b3d045e81547-0531784408e5a2d1-02"}', false),
	(82, 'f195449c-44e6-4e78-9ce0-20d70cf89060', 'assessments/ZZ-CONTESTED', 3, '{"at": "2026-12-21T04:13:15.1651213+00:00", "tail": "ZZ-CONTESTED", "removed": [], "elements": [], "factsVersion": 7, "methodVersion": 1}', NULL, 'tail_assessed', '2026-12-21 04:13:15.172498+00', '*DEFAULT*', 'FleetCorrosion.Records.TailAssessed, FleetCorrosion.Records', 'null', false),
	(121, 'c29ed76d-b5bd-4bb1-a08f-2a208215e380', 'schedules/ZZ-LOW', 3, '{"at": "2026-12-21T04:13:15.4295513+00:00", "tail": "ZZ-LOW", "removed": [], "elements": [{"tail": "ZZ-LOW", "flags": [{"code": "measureBelowTested", "site": "A", "message": "Its measure is below the tests, so it counts as 0.046."}, {"code": "depthBelowTested", "site": "A", "message": "Its depth is under 7% of the thickness, shallower than the tests."}, {"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}, {"code": "cyclesFromLegs", "message": "Recorded flights put the cycles ahead of the plan. A counter reading would settle them."}], "sites": [{"id": "A", "kind": "pit", "depthMm": 0.2, "measure": 0.009817477042468103, "onsetCycles": 0, "suggestedLevel": 1, "admissibleMeasure": 0.6066511266740827, "stressConcentration": 1.7441058858405498}], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 39, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "status": "inspect", "element": "spar-cap", "verdict": "admissible", "safeUntil": {"dueDate": "2037-09-21", "dueCycles": 34673}, "comparison": {"manualLimitMm": 0.4, "withinManualLimit": true, "withinEqualProbability": true, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "The damage costs no fatigue life: site A has a measure of 0.01, counted as 0.046, against an admissible 0.607. Inspect by 2033-02-09 or 28,907 cycles, whichever comes first, when site A could outgrow its admissible size.", "limitCycles": 50473, "nextInspection": {"driver": "siteGrowth", "dueDate": "2033-02-09", "dueCycles": 28907}, "residualCycles": 29533, "admissibleMeasure": 1.2085597701473716, "lastInspectionDate": "2026-10-01", "lastInspectionCycles": 20940}], "factsVersion": 39, "sinceVersion": 3, "methodVersion": 1}', NULL, 'tail_scheduled', '2026-12-21 04:13:15.430889+00', '*DEFAULT*', 'FleetCorrosion.Records.TailScheduled, FleetCorrosion.Records', 'null', false),
	(83, '33aca4e7-fefa-4539-87f9-147782882f37', 'schedules/ZZ-CONTESTED', 3, '{"at": "2026-12-21T04:13:15.2050904+00:00", "tail": "ZZ-CONTESTED", "removed": [], "elements": [{"tail": "ZZ-CONTESTED", "flags": [{"code": "measureBelowTested", "site": "A", "message": "Its measure is below the tests, so it counts as 0.046."}, {"code": "depthBelowTested", "site": "A", "message": "Its depth is under 7% of the thickness, shallower than the tests."}, {"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}, {"code": "heldFact", "message": "The reading ''ZZ-CONTESTED@2026-11-01'' is held, and extends no date until it is confirmed or corrected: 21,400 cycles on 2026-11-01 contradict 21,070 cycles on 2026-11-10: cycles would run backwards."}, {"code": "heldFact", "message": "The reading ''ZZ-CONTESTED@2026-11-10'' is held, and extends no date until it is confirmed or corrected: 21,070 cycles on 2026-11-10 contradict 21,400 cycles on 2026-11-01: cycles would run backwards."}], "sites": [{"id": "A", "kind": "pit", "depthMm": 0.2, "measure": 0.009817477042468103, "onsetCycles": 0, "suggestedLevel": 1, "admissibleMeasure": 0.6066511266740827, "stressConcentration": 1.7441058858405498}], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 7, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "status": "inspect", "element": "spar-cap", "verdict": "admissible", "safeUntil": {"dueDate": "2037-09-21", "dueCycles": 34657}, "comparison": {"manualLimitMm": 0.4, "withinManualLimit": true, "withinEqualProbability": true, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "The damage costs no fatigue life: site A has a measure of 0.01, counted as 0.046, against an admissible 0.607. Inspect by 2033-02-09 or 28,891 cycles, whichever comes first, when site A could outgrow its admissible size.", "limitCycles": 50473, "nextInspection": {"driver": "siteGrowth", "dueDate": "2033-02-09", "dueCycles": 28891}, "residualCycles": 29533, "admissibleMeasure": 1.2085597701473716, "lastInspectionDate": "2026-10-01", "lastInspectionCycles": 20940}], "factsVersion": 7, "sinceVersion": 3, "methodVersion": 1}', NULL, 'tail_scheduled', '2026-12-21 04:13:15.205941+00', '*DEFAULT*', 'FleetCorrosion.Records.TailScheduled, FleetCorrosion.Records', 'null', false),
	(124, 'ed8af4d4-f194-432f-bb87-f68a855d3c47', 'schedules/ZZ-LOW', 4, '{"at": "2026-12-21T04:13:15.6460826+00:00", "tail": "ZZ-LOW", "removed": [], "elements": [{"tail": "ZZ-LOW", "flags": [{"code": "measureBelowTested", "site": "A", "message": "Its measure is below the tests, so it counts as 0.046."}, {"code": "depthBelowTested", "site": "A", "message": "Its depth is under 7% of the thickness, shallower than the tests."}, {"code": "uncalibratedGrowth", "message": "Growth rests on the starter law, which is not calibrated on this fleet."}, {"code": "staticStrengthUnchecked", "message": "No sectionAreaMm2 is stated, so static strength is unchecked."}], "sites": [{"id": "A", "kind": "pit", "depthMm": 0.2, "measure": 0.009817477042468103, "onsetCycles": 0, "suggestedLevel": 1, "admissibleMeasure": 0.6066511266740827, "stressConcentration": 1.7441058858405498}], "inputs": {"material": "V95pchT2-pooled", "factsVersion": 40, "typeRevision": 1, "methodVersion": 1, "growthRevision": 0, "policyRevision": 0, "materialRevision": 0}, "status": "inspect", "element": "spar-cap", "verdict": "admissible", "safeUntil": {"dueDate": "2037-09-21", "dueCycles": 34635}, "comparison": {"manualLimitMm": 0.4, "withinManualLimit": true, "withinEqualProbability": true, "equalProbabilityMeasure": 1.3022346058248893}, "explanation": "The damage costs no fatigue life: site A has a measure of 0.01, counted as 0.046, against an admissible 0.607. Inspect by 2033-02-09 or 28,868 cycles, whichever comes first, when site A could outgrow its admissible size.", "limitCycles": 50473, "nextInspection": {"driver": "siteGrowth", "dueDate": "2033-02-09", "dueCycles": 28868}, "residualCycles": 29533, "admissibleMeasure": 1.2085597701473716, "lastInspectionDate": "2026-10-01", "lastInspectionCycles": 20940}], "factsVersion": 40, "sinceVersion": 39, "methodVersion": 1}', NULL, 'tail_scheduled', '2026-12-21 04:13:15.648259+00', '*DEFAULT*', 'FleetCorrosion.Records.TailScheduled, FleetCorrosion.Records', 'null', false),
	(105, '7e7d960a-d7f7-4133-a42d-e66f61a41bcb', 'facts/ZZ-LOW', 25, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F4", "date": "2026-10-05", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(106, 'f738849d-19cb-4fba-9ffa-f5d66ad82c4a', 'facts/ZZ-LOW', 26, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F5", "date": "2026-10-05", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(107, 'd1635c94-3002-4ffa-b88d-305e8427fa6b', 'facts/ZZ-LOW', 27, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F6", "date": "2026-10-05", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(108, '3104f643-1de0-4fcf-8a1a-b66ee52acd0f', 'facts/ZZ-LOW', 28, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F1", "date": "2026-10-06", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(109, 'c018427c-0c45-4bd4-b678-5ccfb5a1bf48', 'facts/ZZ-LOW', 29, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F2", "date": "2026-10-06", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(110, '98942621-1147-43cc-8f70-84408e678b90', 'facts/ZZ-LOW', 30, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F3", "date": "2026-10-06", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(111, '7d2ebe10-c08a-42da-94cd-4f29666588bf', 'facts/ZZ-LOW', 31, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F4", "date": "2026-10-06", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(112, 'ca61971a-4158-40f9-b1ed-a605827250ad', 'facts/ZZ-LOW', 32, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F5", "date": "2026-10-06", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(113, '3e5113b8-bdec-4fd4-87dc-fb6816513dc6', 'facts/ZZ-LOW', 33, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F6", "date": "2026-10-06", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(114, '6025e11a-fb78-47d6-8eb3-4511824a3985', 'facts/ZZ-LOW', 34, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F1", "date": "2026-10-07", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(115, '419cb072-e174-4fba-98e9-a3552a48654f', 'facts/ZZ-LOW', 35, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F2", "date": "2026-10-07", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(116, 'e4433a15-c625-4268-a0dd-b538fb940f09', 'facts/ZZ-LOW', 36, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F3", "date": "2026-10-07", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(117, '613bd30f-2103-4f5d-8ef6-c97d1edeb317', 'facts/ZZ-LOW', 37, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F4", "date": "2026-10-07", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(118, '0c50c8a9-bcef-4c59-958d-43391987d493', 'facts/ZZ-LOW', 38, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F5", "date": "2026-10-07", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(119, '3a8ecab4-4c3f-4001-806b-dd02ae84802b', 'facts/ZZ-LOW', 39, '{"at": "2026-12-21T04:13:15.3540035+00:00", "by": "admin", "fact": {"leg": "F6", "date": "2026-10-07", "tail": "ZZ-LOW", "factType": "leg"}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.366638+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-e056f52a66078a6d5fdf7b632acd478c-a7627da3a1e9092a-02"}', false),
	(120, '2fab6ccc-23de-466f-ae31-506f747f9c5b', 'assessments/ZZ-LOW', 3, '{"at": "2026-12-21T04:13:15.4090689+00:00", "tail": "ZZ-LOW", "removed": [], "elements": [], "factsVersion": 39, "methodVersion": 1}', NULL, 'tail_assessed', '2026-12-21 04:13:15.409482+00', '*DEFAULT*', 'FleetCorrosion.Records.TailAssessed, FleetCorrosion.Records', 'null', false),
	(122, '8b130a3b-d8c7-4eaf-b5a6-03da52c4b853', 'facts/ZZ-LOW', 40, '{"at": "2026-12-21T04:13:15.5863948+00:00", "by": "admin", "fact": {"date": "2026-10-08", "tail": "ZZ-LOW", "factType": "reading", "flightCycles": 20941}, "tail": "ZZ-LOW"}', NULL, 'fact_recorded', '2026-12-21 04:13:15.589852+00', '*DEFAULT*', 'FleetCorrosion.Records.FactRecorded, FleetCorrosion.Records', '{"traceparent": "00-04d0641bb38f6bdf4140155809f5f4c0-8b7053695a8ccdee-02"}', false),
	(123, '175895f5-d219-4fad-b885-d17cb837e513', 'assessments/ZZ-LOW', 4, '{"at": "2026-12-21T04:13:15.6154723+00:00", "tail": "ZZ-LOW", "removed": [], "elements": [], "factsVersion": 40, "methodVersion": 1}', NULL, 'tail_assessed', '2026-12-21 04:13:15.615738+00', '*DEFAULT*', 'FleetCorrosion.Records.TailAssessed, FleetCorrosion.Records', 'null', false);

INSERT INTO fleetcorrosion.mt_streams VALUES
	('catalogue', NULL, 1, '2026-12-21 04:13:08.747477+00', '2026-12-21 04:13:08.747477+00', '*DEFAULT*', 0, false),
	('facts/ZZ-CONTESTED', NULL, 7, '2026-12-21 04:13:15.073241+00', '2026-12-21 04:13:08.747477+00', '*DEFAULT*', 0, false),
	('assessments/ZZ-CONTESTED', NULL, 3, '2026-12-21 04:13:15.15318+00', '2026-12-21 04:13:09.854296+00', '*DEFAULT*', 0, false),
	('schedules/ZZ-CONTESTED', NULL, 3, '2026-12-21 04:13:15.187011+00', '2026-12-21 04:13:10.244423+00', '*DEFAULT*', 0, false),
	('facts/ZZ-LOW', NULL, 40, '2026-12-21 04:13:15.585868+00', '2026-12-21 04:13:08.747477+00', '*DEFAULT*', 0, false),
	('assessments/ZZ-LOW', NULL, 4, '2026-12-21 04:13:15.612959+00', '2026-12-21 04:13:09.854296+00', '*DEFAULT*', 0, false),
	('facts/ZZ-UNTOUCHED', NULL, 4, '2026-12-21 04:13:11.79463+00', '2026-12-21 04:13:08.747477+00', '*DEFAULT*', 0, false),
	('assessments/ZZ-UNTOUCHED', NULL, 3, '2026-12-21 04:13:11.888723+00', '2026-12-21 04:13:10.172343+00', '*DEFAULT*', 0, false),
	('schedules/ZZ-UNTOUCHED', NULL, 3, '2026-12-21 04:13:11.916135+00', '2026-12-21 04:13:10.437529+00', '*DEFAULT*', 0, false),
	('schedules/ZZ-LOW', NULL, 4, '2026-12-21 04:13:15.636941+00', '2026-12-21 04:13:10.437529+00', '*DEFAULT*', 0, false),
	('facts/ZZ-ENLARGED', NULL, 5, '2026-12-21 04:13:13.126089+00', '2026-12-21 04:13:08.747477+00', '*DEFAULT*', 0, false),
	('assessments/ZZ-ENLARGED', NULL, 4, '2026-12-21 04:13:13.163463+00', '2026-12-21 04:13:09.854296+00', '*DEFAULT*', 0, false),
	('schedules/ZZ-ENLARGED', NULL, 4, '2026-12-21 04:13:13.183962+00', '2026-12-21 04:13:10.437529+00', '*DEFAULT*', 0, false),
	('facts/ZZ-RETYPED', NULL, 5, '2026-12-21 04:13:13.389943+00', '2026-12-21 04:13:08.747477+00', '*DEFAULT*', 0, false),
	('assessments/ZZ-RETYPED', NULL, 4, '2026-12-21 04:13:13.405763+00', '2026-12-21 04:13:10.172343+00', '*DEFAULT*', 0, false),
	('schedules/ZZ-RETYPED', NULL, 4, '2026-12-21 04:13:13.426874+00', '2026-12-21 04:13:10.437529+00', '*DEFAULT*', 0, false),
	('facts/ZZ-DOUBLER', NULL, 6, '2026-12-21 04:13:13.843834+00', '2026-12-21 04:13:08.747477+00', '*DEFAULT*', 0, false),
	('assessments/ZZ-DOUBLER', NULL, 5, '2026-12-21 04:13:13.858636+00', '2026-12-21 04:13:09.854296+00', '*DEFAULT*', 0, false),
	('schedules/ZZ-DOUBLER', NULL, 5, '2026-12-21 04:13:13.882658+00', '2026-12-21 04:13:10.244423+00', '*DEFAULT*', 0, false),
	('facts/ZZ-CRATER', NULL, 4, '2026-12-21 04:13:14.308087+00', '2026-12-21 04:13:08.747477+00', '*DEFAULT*', 0, false),
	('assessments/ZZ-CRATER', NULL, 3, '2026-12-21 04:13:14.326002+00', '2026-12-21 04:13:09.854296+00', '*DEFAULT*', 0, false),
	('schedules/ZZ-CRATER', NULL, 3, '2026-12-21 04:13:14.338486+00', '2026-12-21 04:13:10.244423+00', '*DEFAULT*', 0, false);

INSERT INTO fleetcorrosion.progress VALUES
	('planning', 'ZZ-CONTESTED', 7, 1),
	('assessment', 'ZZ-LOW', 40, 1),
	('planning', 'ZZ-LOW', 40, 1),
	('assessment', 'ZZ-UNTOUCHED', 4, 1),
	('planning', 'ZZ-UNTOUCHED', 4, 1),
	('assessment', 'ZZ-ENLARGED', 5, 1),
	('planning', 'ZZ-ENLARGED', 5, 1),
	('assessment', 'ZZ-RETYPED', 5, 1),
	('planning', 'ZZ-RETYPED', 5, 1),
	('assessment', 'ZZ-DOUBLER', 6, 1),
	('planning', 'ZZ-DOUBLER', 6, 1),
	('assessment', 'ZZ-CRATER', 4, 1),
	('planning', 'ZZ-CRATER', 4, 1),
	('assessment', 'ZZ-CONTESTED', 7, 1);

INSERT INTO fleetcorrosion.review_items VALUES
	('ZZ-ENLARGED', 'spar-cap', '', '', 3, 'Site A is taken as a through crack 12 mm long, which reaches the cyclic toughness at 69.7 mm and 48,522 cycles. Reinforce or replace the part by 2048-10-26 or 48,522 cycles. Inspect by 2034-11-01 or 31,040 cycles, whichever comes first, at the end of the 8-year limit for its access.', '2026-12-21 04:13:11.02972+00', '2026-12-21 04:13:11.341629+00', 3, 4, 'Inspect'),
	('ZZ-UNTOUCHED', 'spar-cap', '', '', 3, 'Site A is taken as a through crack 12 mm long, which reaches the cyclic toughness at 69.7 mm and 48,522 cycles. Reinforce or replace the part by 2048-10-26 or 48,522 cycles. Inspect by 2034-11-01 or 31,040 cycles, whichever comes first, at the end of the 8-year limit for its access.', '2026-12-21 04:13:11.624344+00', '2026-12-21 04:13:11.958517+00', 3, 4, 'Inspect'),
	('ZZ-RETYPED', 'spar-cap', '', '', 3, 'Site A is taken as a through crack 12 mm long, which reaches the cyclic toughness at 69.7 mm and 48,522 cycles. Reinforce or replace the part by 2048-10-26 or 48,522 cycles. Inspect by 2034-11-01 or 31,040 cycles, whichever comes first, at the end of the 8-year limit for its access.', '2026-12-21 04:13:12.2057+00', '2026-12-21 04:13:12.526042+00', 3, 4, 'Inspect'),
	('ZZ-DOUBLER', 'spar-cap', '', '', 3, 'Site A is taken as a through crack 12 mm long, which reaches the cyclic toughness at 69.7 mm and 48,522 cycles. Reinforce or replace the part by 2048-10-26 or 48,522 cycles. Inspect by 2034-11-01 or 31,040 cycles, whichever comes first, at the end of the 8-year limit for its access.', '2026-12-21 04:13:12.718643+00', '2026-12-21 04:13:12.946674+00', 3, 4, 'Inspect'),
	('ZZ-DOUBLER', 'spar-cap', '', '', 3, 'Site A is taken as a through crack 12 mm long, which reaches the cyclic toughness at 69.7 mm and 48,622 cycles. Apart from that: The damage costs no fatigue life: site B has a measure of 0.295 against an admissible 0.607. Approval ''EO-A'' is void, because it does not cover the damage now at site B. Reinforce or replace the part by 2034-06-12 or 30,551 cycles. Inspect by 2029-04-27 or 24,145 cycles, whichever comes first, when site B could outgrow its admissible size.', '2026-12-21 04:13:13.766414+00', '2026-12-21 04:13:13.902409+00', 5, 6, 'Inspect'),
	('ZZ-CRATER', 'spar-cap', '', '', 0, 'The damage has used up the fatigue life: site A has a measure of 5.4 against an admissible 0.607. At today''s sizes the crack probability reaches the permitted 0.01 at 16,668 cycles, and the tail had flown 21,040. Do not fly: replace the part, or record an engineer''s disposition (replaced, reinforced or accepted under approved data).', '2026-12-21 04:13:14.120151+00', '2026-12-21 04:13:14.342982+00', 3, 4, 'Inspect'),
	('ZZ-CONTESTED', '', 'reading', 'ZZ-CONTESTED@2026-11-01', 2, '21,400 cycles on 2026-11-01 contradict 21,070 cycles on 2026-11-10: cycles would run backwards.', '2026-12-21 04:13:15.07912+00', NULL, NULL, NULL, NULL),
	('ZZ-CONTESTED', '', 'reading', 'ZZ-CONTESTED@2026-11-10', 2, '21,070 cycles on 2026-11-10 contradict 21,400 cycles on 2026-11-01: cycles would run backwards.', '2026-12-21 04:13:15.07912+00', NULL, NULL, NULL, NULL);

INSERT INTO fleetcorrosion.schedules VALUES
	('ZZ-ENLARGED', 'spar-cap', '59bae35a-b71b-d264-fb54-ca96707e3d92', '{"status":"inspect","safeUntil":null,"nextInspection":{"driver":"approval","dueDate":"2027-01-30","dueCycles":21348},"ifStillInService":null,"tail":"ZZ-ENLARGED","element":"spar-cap","verdict":"inadmissible","explanation":"Site A is taken as a through crack 120 mm long, which has no life left: it reaches the cyclic toughness at 69.7 mm. Inspect by 2027-01-30 or 21,348 cycles, whichever comes first, at the interval of approval \u0027EO-A\u0027, under which it was accepted.","lastInspectionDate":"2026-11-01","lastInspectionCycles":21040,"admissibleMeasure":1.2138458646201422,"limitCycles":21040,"residualCycles":0,"lifeLimits":null,"sites":[{"id":"A","kind":"crack","depthMm":null,"measure":null,"stressConcentration":null,"onsetCycles":0,"admissibleMeasure":null,"suggestedLevel":2}],"flags":[{"code":"crackGrowthLife","message":"The crack\u0027s life counts load cycles only, with no allowance for scatter or for growth at rest.","site":null},{"code":"uncalibratedGrowth","message":"Growth rests on the starter law, which is not calibrated on this fleet.","site":null},{"code":"staticStrengthUnchecked","message":"No sectionAreaMm2 is stated, so static strength is unchecked.","site":null},{"code":"underApproval","message":"Approved data governs this element. By the method alone its status would be ground.","site":null}],"comparison":{"manualLimitMm":0.4,"withinManualLimit":null,"equalProbabilityMeasure":1.3022346058248893,"withinEqualProbability":null},"inputs":{"factsVersion":5,"typeRevision":1,"material":"V95pchT2-pooled","materialRevision":0,"growthRevision":0,"policyRevision":0,"methodVersion":1}}'),
	('ZZ-CRATER', 'spar-cap', 'bcfc18d5-f1c6-d258-32a0-fe16d3faef51', '{"status":"inspect","safeUntil":null,"nextInspection":{"driver":"ceiling","dueDate":"2034-11-01","dueCycles":31036},"ifStillInService":null,"tail":"ZZ-CRATER","element":"spar-cap","verdict":"clean","explanation":"No open damage after the inspection of 2026-11-01. Inspect by 2034-11-01 or 31,036 cycles, whichever comes first, at the end of the 8-year limit for its access.","lastInspectionDate":"2026-11-01","lastInspectionCycles":21040,"admissibleMeasure":1.2138458646201422,"limitCycles":null,"residualCycles":null,"lifeLimits":null,"sites":[],"flags":[{"code":"uncalibratedGrowth","message":"Growth rests on the starter law, which is not calibrated on this fleet.","site":null},{"code":"staticStrengthUnchecked","message":"No sectionAreaMm2 is stated, so static strength is unchecked.","site":null}],"comparison":{"manualLimitMm":0.4,"withinManualLimit":true,"equalProbabilityMeasure":2.602314806621693,"withinEqualProbability":true},"inputs":{"factsVersion":4,"typeRevision":1,"material":"V95pchT2-pooled","materialRevision":0,"growthRevision":0,"policyRevision":0,"methodVersion":1}}'),
	('ZZ-LOW', 'spar-cap', 'f2cb9705-c38f-1e03-f87d-94c8a8b4b132', '{"status":"inspect","safeUntil":{"dueDate":"2037-09-21","dueCycles":34635},"nextInspection":{"driver":"siteGrowth","dueDate":"2033-02-09","dueCycles":28868},"ifStillInService":null,"tail":"ZZ-LOW","element":"spar-cap","verdict":"admissible","explanation":"The damage costs no fatigue life: site A has a measure of 0.01, counted as 0.046, against an admissible 0.607. Inspect by 2033-02-09 or 28,868 cycles, whichever comes first, when site A could outgrow its admissible size.","lastInspectionDate":"2026-10-01","lastInspectionCycles":20940,"admissibleMeasure":1.2085597701473716,"limitCycles":50473,"residualCycles":29533,"lifeLimits":null,"sites":[{"id":"A","kind":"pit","depthMm":0.2,"measure":0.009817477042468103,"stressConcentration":1.7441058858405498,"onsetCycles":0,"admissibleMeasure":0.6066511266740827,"suggestedLevel":1}],"flags":[{"code":"measureBelowTested","message":"Its measure is below the tests, so it counts as 0.046.","site":"A"},{"code":"depthBelowTested","message":"Its depth is under 7% of the thickness, shallower than the tests.","site":"A"},{"code":"uncalibratedGrowth","message":"Growth rests on the starter law, which is not calibrated on this fleet.","site":null},{"code":"staticStrengthUnchecked","message":"No sectionAreaMm2 is stated, so static strength is unchecked.","site":null}],"comparison":{"manualLimitMm":0.4,"withinManualLimit":true,"equalProbabilityMeasure":1.3022346058248893,"withinEqualProbability":true},"inputs":{"factsVersion":40,"typeRevision":1,"material":"V95pchT2-pooled","materialRevision":0,"growthRevision":0,"policyRevision":0,"methodVersion":1}}'),
	('ZZ-CONTESTED', 'spar-cap', 'b495b30a-f63e-5113-3643-29d91f3279cd', '{"status":"inspect","safeUntil":{"dueDate":"2037-09-21","dueCycles":34657},"nextInspection":{"driver":"siteGrowth","dueDate":"2033-02-09","dueCycles":28891},"ifStillInService":null,"tail":"ZZ-CONTESTED","element":"spar-cap","verdict":"admissible","explanation":"The damage costs no fatigue life: site A has a measure of 0.01, counted as 0.046, against an admissible 0.607. Inspect by 2033-02-09 or 28,891 cycles, whichever comes first, when site A could outgrow its admissible size.","lastInspectionDate":"2026-10-01","lastInspectionCycles":20940,"admissibleMeasure":1.2085597701473716,"limitCycles":50473,"residualCycles":29533,"lifeLimits":null,"sites":[{"id":"A","kind":"pit","depthMm":0.2,"measure":0.009817477042468103,"stressConcentration":1.7441058858405498,"onsetCycles":0,"admissibleMeasure":0.6066511266740827,"suggestedLevel":1}],"flags":[{"code":"measureBelowTested","message":"Its measure is below the tests, so it counts as 0.046.","site":"A"},{"code":"depthBelowTested","message":"Its depth is under 7% of the thickness, shallower than the tests.","site":"A"},{"code":"uncalibratedGrowth","message":"Growth rests on the starter law, which is not calibrated on this fleet.","site":null},{"code":"staticStrengthUnchecked","message":"No sectionAreaMm2 is stated, so static strength is unchecked.","site":null},{"code":"heldFact","message":"The reading \u0027ZZ-CONTESTED@2026-11-01\u0027 is held, and extends no date until it is confirmed or corrected: 21,400 cycles on 2026-11-01 contradict 21,070 cycles on 2026-11-10: cycles would run backwards.","site":null},{"code":"heldFact","message":"The reading \u0027ZZ-CONTESTED@2026-11-10\u0027 is held, and extends no date until it is confirmed or corrected: 21,070 cycles on 2026-11-10 contradict 21,400 cycles on 2026-11-01: cycles would run backwards.","site":null}],"comparison":{"manualLimitMm":0.4,"withinManualLimit":true,"equalProbabilityMeasure":1.3022346058248893,"withinEqualProbability":true},"inputs":{"factsVersion":7,"typeRevision":1,"material":"V95pchT2-pooled","materialRevision":0,"growthRevision":0,"policyRevision":0,"methodVersion":1}}'),
	('ZZ-UNTOUCHED', 'spar-cap', '4b1866fe-832b-4ccd-a3a4-5731336fb254', '{"status":"inspect","safeUntil":null,"nextInspection":{"driver":"approval","dueDate":"2027-01-30","dueCycles":21348},"ifStillInService":null,"tail":"ZZ-UNTOUCHED","element":"spar-cap","verdict":"lifeLimited","explanation":"Site A is taken as a through crack 12 mm long, which reaches the cyclic toughness at 69.7 mm and 48,522 cycles. Inspect by 2027-01-30 or 21,348 cycles, whichever comes first, at the interval of approval \u0027EO-A\u0027, under which it was accepted.","lastInspectionDate":"2026-11-01","lastInspectionCycles":21040,"admissibleMeasure":1.2138458646201422,"limitCycles":48522,"residualCycles":27482,"lifeLimits":null,"sites":[{"id":"A","kind":"crack","depthMm":null,"measure":null,"stressConcentration":null,"onsetCycles":0,"admissibleMeasure":null,"suggestedLevel":2}],"flags":[{"code":"crackGrowthLife","message":"The crack\u0027s life counts load cycles only, with no allowance for scatter or for growth at rest.","site":null},{"code":"uncalibratedGrowth","message":"Growth rests on the starter law, which is not calibrated on this fleet.","site":null},{"code":"staticStrengthUnchecked","message":"No sectionAreaMm2 is stated, so static strength is unchecked.","site":null},{"code":"underApproval","message":"Approved data governs this element. By the method alone its status would be repair, safe until 2048-10-26 or 48,522 cycles.","site":null}],"comparison":{"manualLimitMm":0.4,"withinManualLimit":null,"equalProbabilityMeasure":1.3022346058248893,"withinEqualProbability":null},"inputs":{"factsVersion":4,"typeRevision":1,"material":"V95pchT2-pooled","materialRevision":0,"growthRevision":0,"policyRevision":0,"methodVersion":1}}'),
	('ZZ-RETYPED', 'spar-cap', 'a669997d-ca32-8c7f-9926-4b83fa057fe0', '{"status":"inspect","safeUntil":null,"nextInspection":{"driver":"approval","dueDate":"2027-01-30","dueCycles":21348},"ifStillInService":null,"tail":"ZZ-RETYPED","element":"spar-cap","verdict":"lifeLimited","explanation":"Site A is taken as a through crack 12 mm long, which reaches the cyclic toughness at 69.7 mm and 48,522 cycles. Inspect by 2027-01-30 or 21,348 cycles, whichever comes first, at the interval of approval \u0027EO-A\u0027, under which it was accepted.","lastInspectionDate":"2026-11-01","lastInspectionCycles":21040,"admissibleMeasure":1.2138458646201422,"limitCycles":48522,"residualCycles":27482,"lifeLimits":null,"sites":[{"id":"A","kind":"crack","depthMm":null,"measure":null,"stressConcentration":null,"onsetCycles":0,"admissibleMeasure":null,"suggestedLevel":2}],"flags":[{"code":"crackGrowthLife","message":"The crack\u0027s life counts load cycles only, with no allowance for scatter or for growth at rest.","site":null},{"code":"inspectorNote","message":"Near rib 7.","site":"A"},{"code":"uncalibratedGrowth","message":"Growth rests on the starter law, which is not calibrated on this fleet.","site":null},{"code":"staticStrengthUnchecked","message":"No sectionAreaMm2 is stated, so static strength is unchecked.","site":null},{"code":"underApproval","message":"Approved data governs this element. By the method alone its status would be repair, safe until 2048-10-26 or 48,522 cycles.","site":null}],"comparison":{"manualLimitMm":0.4,"withinManualLimit":null,"equalProbabilityMeasure":1.3022346058248893,"withinEqualProbability":null},"inputs":{"factsVersion":5,"typeRevision":1,"material":"V95pchT2-pooled","materialRevision":0,"growthRevision":0,"policyRevision":0,"methodVersion":1}}'),
	('ZZ-DOUBLER', 'spar-cap', 'a770b0fb-058b-49e9-54f4-b1d759986b31', '{"status":"inspect","safeUntil":null,"nextInspection":{"driver":"approval","dueDate":"2030-11-30","dueCycles":26136},"ifStillInService":null,"tail":"ZZ-DOUBLER","element":"spar-cap","verdict":"lifeLimited","explanation":"Site A is taken as a through crack 12 mm long, which reaches the cyclic toughness at 69.7 mm and 48,622 cycles. Apart from that: The damage costs no fatigue life: site B has a measure of 0.295 against an admissible 0.607. Inspect by 2030-11-30 or 26,136 cycles, whichever comes first, at the interval of approval \u0027EO-B\u0027, under which it was reinforced.","lastInspectionDate":"2026-12-01","lastInspectionCycles":21140,"admissibleMeasure":1.219173231501377,"limitCycles":48622,"residualCycles":27482,"lifeLimits":null,"sites":[{"id":"A","kind":"crack","depthMm":null,"measure":null,"stressConcentration":null,"onsetCycles":0,"admissibleMeasure":null,"suggestedLevel":2},{"id":"B","kind":"pit","depthMm":1,"measure":0.2945243112740431,"stressConcentration":1.7815450936039658,"onsetCycles":0,"admissibleMeasure":0.6066511266740827,"suggestedLevel":2}],"flags":[{"code":"missedEarlier","message":"It is too deep to have begun after the previous inspection, so its onset is put further back.","site":"B"},{"code":"beyondManualLimit","message":"1 mm is beyond the manual limit of 0.4 mm. Approved data governs release to service.","site":"B"},{"code":"crackGrowthLife","message":"The crack\u0027s life counts load cycles only, with no allowance for scatter or for growth at rest.","site":null},{"code":"uncalibratedGrowth","message":"Growth rests on the starter law, which is not calibrated on this fleet.","site":null},{"code":"staticStrengthUnchecked","message":"No sectionAreaMm2 is stated, so static strength is unchecked.","site":null},{"code":"underApproval","message":"Approved data governs this element. By the method alone its status would be repair, safe until 2034-06-12 or 30,551 cycles.","site":null},{"code":"approvalBeyondMethod","message":"The method alone would inspect sooner, by 2029-04-27 or 24,145 cycles.","site":null}],"comparison":{"manualLimitMm":0.4,"withinManualLimit":false,"equalProbabilityMeasure":1.3022346058248893,"withinEqualProbability":null},"inputs":{"factsVersion":6,"typeRevision":1,"material":"V95pchT2-pooled","materialRevision":0,"growthRevision":0,"policyRevision":0,"methodVersion":1}}');

INSERT INTO fleetcorrosion.tail_index VALUES
	('ZZ-ENLARGED', 2, '', NULL, 1, NULL, 'aircraft', 'ZZ-ENLARGED', '2026-12-21 04:13:08.808942+00', '{"factType":"aircraft","tail":"ZZ-ENLARGED","type":"synthetic","inServiceDate":"2010-01-01","base":"inland","cyclesPerYear":1250}'),
	('ZZ-ENLARGED', 4, '', NULL, 2, NULL, '', '', '2026-12-21 04:13:08.808942+00', '1'),
	('ZZ-UNTOUCHED', 2, '', NULL, 1, NULL, 'aircraft', 'ZZ-UNTOUCHED', '2026-12-21 04:13:08.808942+00', '{"factType":"aircraft","tail":"ZZ-UNTOUCHED","type":"synthetic","inServiceDate":"2010-01-01","base":"inland","cyclesPerYear":1250}'),
	('ZZ-UNTOUCHED', 4, '', NULL, 2, NULL, '', '', '2026-12-21 04:13:08.808942+00', '1'),
	('ZZ-RETYPED', 2, '', NULL, 1, NULL, 'aircraft', 'ZZ-RETYPED', '2026-12-21 04:13:08.808942+00', '{"factType":"aircraft","tail":"ZZ-RETYPED","type":"synthetic","inServiceDate":"2010-01-01","base":"inland","cyclesPerYear":1250}'),
	('ZZ-RETYPED', 4, '', NULL, 2, NULL, '', '', '2026-12-21 04:13:08.808942+00', '1'),
	('ZZ-DOUBLER', 2, '', NULL, 1, NULL, 'aircraft', 'ZZ-DOUBLER', '2026-12-21 04:13:08.808942+00', '{"factType":"aircraft","tail":"ZZ-DOUBLER","type":"synthetic","inServiceDate":"2010-01-01","base":"inland","cyclesPerYear":1250}'),
	('ZZ-DOUBLER', 4, '', NULL, 2, NULL, '', '', '2026-12-21 04:13:08.808942+00', '1'),
	('ZZ-CRATER', 2, '', NULL, 1, NULL, 'aircraft', 'ZZ-CRATER', '2026-12-21 04:13:08.808942+00', '{"factType":"aircraft","tail":"ZZ-CRATER","type":"synthetic","inServiceDate":"2010-01-01","base":"inland","cyclesPerYear":1250}'),
	('ZZ-CRATER', 4, '', NULL, 2, NULL, '', '', '2026-12-21 04:13:08.808942+00', '1'),
	('ZZ-CONTESTED', 2, '', NULL, 1, NULL, 'aircraft', 'ZZ-CONTESTED', '2026-12-21 04:13:08.808942+00', '{"factType":"aircraft","tail":"ZZ-CONTESTED","type":"synthetic","inServiceDate":"2010-01-01","base":"inland","cyclesPerYear":1250}'),
	('ZZ-CONTESTED', 4, '', NULL, 2, NULL, '', '', '2026-12-21 04:13:08.808942+00', '1'),
	('ZZ-LOW', 2, '', NULL, 1, NULL, 'aircraft', 'ZZ-LOW', '2026-12-21 04:13:08.808942+00', '{"factType":"aircraft","tail":"ZZ-LOW","type":"synthetic","inServiceDate":"2010-01-01","base":"inland","cyclesPerYear":1250}'),
	('ZZ-LOW', 4, '', NULL, 2, NULL, '', '', '2026-12-21 04:13:08.808942+00', '1'),
	('ZZ-ENLARGED', 0, 'spar-cap', '2026-11-01', 4, NULL, 'disposition', 'ENLARGED-D1', '2026-12-21 04:13:11.236977+00', '{"factType":"disposition","tail":"ZZ-ENLARGED","dispositionId":"ENLARGED-D1","element":"spar-cap","date":"2026-11-01","flightCycles":21040,"kind":"accepted","reason":"Synthetic engineering order.","approvalReference":"EO-A","intervalDays":90,"covers":[{"site":"A","kind":"crack"}]}'),
	('ZZ-UNTOUCHED', 0, 'spar-cap', '2026-11-01', 3, NULL, 'inspection', 'UNTOUCHED-R1', '2026-12-21 04:13:11.546963+00', '{"factType":"inspection","tail":"ZZ-UNTOUCHED","reportId":"UNTOUCHED-R1","date":"2026-11-01","flightCycles":21040,"findings":[{"element":"spar-cap","kind":"crack","site":"A","widthMm":12}]}'),
	('ZZ-UNTOUCHED', 0, 'spar-cap', '2026-11-01', 4, NULL, 'disposition', 'UNTOUCHED-D1', '2026-12-21 04:13:11.802577+00', '{"factType":"disposition","tail":"ZZ-UNTOUCHED","dispositionId":"UNTOUCHED-D1","element":"spar-cap","date":"2026-11-01","flightCycles":21040,"kind":"accepted","reason":"Synthetic engineering order.","approvalReference":"EO-A","intervalDays":90,"covers":[{"site":"A","kind":"crack"}]}'),
	('ZZ-RETYPED', 0, 'spar-cap', '2026-11-01', 4, NULL, 'disposition', 'RETYPED-D1', '2026-12-21 04:13:12.362991+00', '{"factType":"disposition","tail":"ZZ-RETYPED","dispositionId":"RETYPED-D1","element":"spar-cap","date":"2026-11-01","flightCycles":21040,"kind":"accepted","reason":"Synthetic engineering order.","approvalReference":"EO-A","intervalDays":90,"covers":[{"site":"A","kind":"crack"}]}'),
	('ZZ-DOUBLER', 0, 'spar-cap', '2026-11-01', 3, NULL, 'inspection', 'DOUBLER-R1', '2026-12-21 04:13:12.642786+00', '{"factType":"inspection","tail":"ZZ-DOUBLER","reportId":"DOUBLER-R1","date":"2026-11-01","flightCycles":21040,"findings":[{"element":"spar-cap","kind":"crack","site":"A","widthMm":12}]}'),
	('ZZ-DOUBLER', 0, 'spar-cap', '2026-11-01', 4, NULL, 'disposition', 'DOUBLER-D1', '2026-12-21 04:13:12.885+00', '{"factType":"disposition","tail":"ZZ-DOUBLER","dispositionId":"DOUBLER-D1","element":"spar-cap","date":"2026-11-01","flightCycles":21040,"kind":"accepted","reason":"Synthetic engineering order.","approvalReference":"EO-A","intervalDays":90,"covers":[{"site":"A","kind":"crack"}]}'),
	('ZZ-ENLARGED', 0, 'spar-cap', '2026-11-01', 3, 5, 'inspection', 'ENLARGED-R1', '2026-12-21 04:13:10.698723+00', '{"factType":"inspection","tail":"ZZ-ENLARGED","reportId":"ENLARGED-R1","date":"2026-11-01","flightCycles":21040,"findings":[{"element":"spar-cap","kind":"crack","site":"A","widthMm":12}]}'),
	('ZZ-ENLARGED', 0, 'spar-cap', '2026-11-01', 5, NULL, 'inspection', 'ENLARGED-R1', '2026-12-21 04:13:13.127119+00', '{"factType":"inspection","tail":"ZZ-ENLARGED","reportId":"ENLARGED-R1","date":"2026-11-01","flightCycles":21040,"findings":[{"element":"spar-cap","kind":"crack","site":"A","widthMm":120}]}'),
	('ZZ-RETYPED', 0, 'spar-cap', '2026-11-01', 3, 5, 'inspection', 'RETYPED-R1', '2026-12-21 04:13:12.100278+00', '{"factType":"inspection","tail":"ZZ-RETYPED","reportId":"RETYPED-R1","date":"2026-11-01","flightCycles":21040,"findings":[{"element":"spar-cap","kind":"crack","site":"A","widthMm":12}]}'),
	('ZZ-RETYPED', 0, 'spar-cap', '2026-11-01', 5, NULL, 'inspection', 'RETYPED-R1', '2026-12-21 04:13:13.390885+00', '{"factType":"inspection","tail":"ZZ-RETYPED","reportId":"RETYPED-R1","date":"2026-11-01","flightCycles":21040,"findings":[{"element":"spar-cap","kind":"crack","site":"A","widthMm":12,"note":"Near rib 7."}]}'),
	('ZZ-DOUBLER', 0, 'spar-cap', '2026-12-01', 5, NULL, 'inspection', 'DOUBLER-R2', '2026-12-21 04:13:13.618785+00', '{"factType":"inspection","tail":"ZZ-DOUBLER","reportId":"DOUBLER-R2","date":"2026-12-01","flightCycles":21140,"findings":[{"element":"spar-cap","kind":"crack","site":"A","widthMm":12},{"element":"spar-cap","kind":"pit","site":"B","depthMm":1,"widthMm":6}]}'),
	('ZZ-DOUBLER', 0, 'spar-cap', '2026-12-01', 6, NULL, 'disposition', 'DOUBLER-D2', '2026-12-21 04:13:13.844426+00', '{"factType":"disposition","tail":"ZZ-DOUBLER","dispositionId":"DOUBLER-D2","element":"spar-cap","date":"2026-12-01","flightCycles":21140,"kind":"reinforced","reason":"Synthetic engineering order.","approvalReference":"EO-B","intervalDays":1460,"covers":[{"site":"A","kind":"crack"},{"site":"B","kind":"pit","depthMm":1,"measure":0.2945243112740431}]}'),
	('ZZ-CRATER', 0, 'spar-cap', '2026-11-01', 3, NULL, 'inspection', 'CRATER-R1', '2026-12-21 04:13:14.070043+00', '{"factType":"inspection","tail":"ZZ-CRATER","reportId":"CRATER-R1","date":"2026-11-01","flightCycles":21040,"findings":[{"element":"spar-cap","kind":"pit","site":"A","depthMm":2,"widthMm":8,"action":"blended","blendDepthMm":2.2,"blendWidthMm":50}]}'),
	('ZZ-CRATER', 0, 'spar-cap', '2026-11-05', 4, NULL, 'disposition', 'CRATER-D1', '2026-12-21 04:13:14.308764+00', '{"factType":"disposition","tail":"ZZ-CRATER","dispositionId":"CRATER-D1","element":"spar-cap","date":"2026-11-05","flightCycles":21050,"kind":"remeasured","reason":"Synthetic engineering order.","findings":[{"element":"spar-cap","kind":"none","site":"A"}]}'),
	('ZZ-CONTESTED', 0, 'spar-cap', '2026-10-01', 3, NULL, 'inspection', 'CONTESTED-R1', '2026-12-21 04:13:14.561674+00', '{"factType":"inspection","tail":"ZZ-CONTESTED","reportId":"CONTESTED-R1","date":"2026-10-01","flightCycles":20940,"findings":[{"element":"spar-cap","kind":"pit","site":"A","depthMm":0.2,"widthMm":1}]}'),
	('ZZ-LOW', 0, 'spar-cap', '2026-10-01', 3, NULL, 'inspection', 'LOW-R1', '2026-12-21 04:13:14.828089+00', '{"factType":"inspection","tail":"ZZ-LOW","reportId":"LOW-R1","date":"2026-10-01","flightCycles":20940,"findings":[{"element":"spar-cap","kind":"pit","site":"A","depthMm":0.2,"widthMm":1}]}'),
	('ZZ-CONTESTED', 1, '', '2026-11-01', 4, NULL, 'reading', 'ZZ-CONTESTED@2026-11-01', '2026-12-21 04:13:15.07912+00', '{"factType":"reading","tail":"ZZ-CONTESTED","date":"2026-11-01","flightCycles":21400}'),
	('ZZ-CONTESTED', 1, '', '2026-11-10', 5, NULL, 'reading', 'ZZ-CONTESTED@2026-11-10', '2026-12-21 04:13:15.07912+00', '{"factType":"reading","tail":"ZZ-CONTESTED","date":"2026-11-10","flightCycles":21070}'),
	('ZZ-CONTESTED', 3, '', NULL, 6, NULL, 'reading', 'ZZ-CONTESTED@2026-11-01', '2026-12-21 04:13:15.07912+00', '21,400 cycles on 2026-11-01 contradict 21,070 cycles on 2026-11-10: cycles would run backwards.'),
	('ZZ-CONTESTED', 3, '', NULL, 7, NULL, 'reading', 'ZZ-CONTESTED@2026-11-10', '2026-12-21 04:13:15.07912+00', '21,070 cycles on 2026-11-10 contradict 21,400 cycles on 2026-11-01: cycles would run backwards.'),
	('ZZ-LOW', 1, '', '2026-10-02', 4, NULL, 'leg', 'ZZ-LOW@2026-10-02@F1', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-02","leg":"F1"}'),
	('ZZ-LOW', 1, '', '2026-10-02', 5, NULL, 'leg', 'ZZ-LOW@2026-10-02@F2', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-02","leg":"F2"}'),
	('ZZ-LOW', 1, '', '2026-10-02', 6, NULL, 'leg', 'ZZ-LOW@2026-10-02@F3', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-02","leg":"F3"}'),
	('ZZ-LOW', 1, '', '2026-10-02', 7, NULL, 'leg', 'ZZ-LOW@2026-10-02@F4', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-02","leg":"F4"}'),
	('ZZ-LOW', 1, '', '2026-10-02', 8, NULL, 'leg', 'ZZ-LOW@2026-10-02@F5', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-02","leg":"F5"}'),
	('ZZ-LOW', 1, '', '2026-10-02', 9, NULL, 'leg', 'ZZ-LOW@2026-10-02@F6', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-02","leg":"F6"}'),
	('ZZ-LOW', 1, '', '2026-10-03', 10, NULL, 'leg', 'ZZ-LOW@2026-10-03@F1', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-03","leg":"F1"}'),
	('ZZ-LOW', 1, '', '2026-10-03', 11, NULL, 'leg', 'ZZ-LOW@2026-10-03@F2', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-03","leg":"F2"}'),
	('ZZ-LOW', 1, '', '2026-10-03', 12, NULL, 'leg', 'ZZ-LOW@2026-10-03@F3', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-03","leg":"F3"}'),
	('ZZ-LOW', 1, '', '2026-10-03', 13, NULL, 'leg', 'ZZ-LOW@2026-10-03@F4', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-03","leg":"F4"}'),
	('ZZ-LOW', 1, '', '2026-10-03', 14, NULL, 'leg', 'ZZ-LOW@2026-10-03@F5', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-03","leg":"F5"}'),
	('ZZ-LOW', 1, '', '2026-10-03', 15, NULL, 'leg', 'ZZ-LOW@2026-10-03@F6', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-03","leg":"F6"}'),
	('ZZ-LOW', 1, '', '2026-10-04', 16, NULL, 'leg', 'ZZ-LOW@2026-10-04@F1', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-04","leg":"F1"}'),
	('ZZ-LOW', 1, '', '2026-10-04', 17, NULL, 'leg', 'ZZ-LOW@2026-10-04@F2', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-04","leg":"F2"}'),
	('ZZ-LOW', 1, '', '2026-10-04', 18, NULL, 'leg', 'ZZ-LOW@2026-10-04@F3', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-04","leg":"F3"}'),
	('ZZ-LOW', 1, '', '2026-10-04', 19, NULL, 'leg', 'ZZ-LOW@2026-10-04@F4', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-04","leg":"F4"}'),
	('ZZ-LOW', 1, '', '2026-10-04', 20, NULL, 'leg', 'ZZ-LOW@2026-10-04@F5', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-04","leg":"F5"}'),
	('ZZ-LOW', 1, '', '2026-10-04', 21, NULL, 'leg', 'ZZ-LOW@2026-10-04@F6', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-04","leg":"F6"}'),
	('ZZ-LOW', 1, '', '2026-10-05', 22, NULL, 'leg', 'ZZ-LOW@2026-10-05@F1', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-05","leg":"F1"}'),
	('ZZ-LOW', 1, '', '2026-10-05', 23, NULL, 'leg', 'ZZ-LOW@2026-10-05@F2', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-05","leg":"F2"}'),
	('ZZ-LOW', 1, '', '2026-10-05', 24, NULL, 'leg', 'ZZ-LOW@2026-10-05@F3', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-05","leg":"F3"}'),
	('ZZ-LOW', 1, '', '2026-10-05', 25, NULL, 'leg', 'ZZ-LOW@2026-10-05@F4', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-05","leg":"F4"}'),
	('ZZ-LOW', 1, '', '2026-10-05', 26, NULL, 'leg', 'ZZ-LOW@2026-10-05@F5', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-05","leg":"F5"}'),
	('ZZ-LOW', 1, '', '2026-10-05', 27, NULL, 'leg', 'ZZ-LOW@2026-10-05@F6', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-05","leg":"F6"}'),
	('ZZ-LOW', 1, '', '2026-10-06', 28, NULL, 'leg', 'ZZ-LOW@2026-10-06@F1', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-06","leg":"F1"}'),
	('ZZ-LOW', 1, '', '2026-10-06', 29, NULL, 'leg', 'ZZ-LOW@2026-10-06@F2', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-06","leg":"F2"}'),
	('ZZ-LOW', 1, '', '2026-10-06', 30, NULL, 'leg', 'ZZ-LOW@2026-10-06@F3', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-06","leg":"F3"}'),
	('ZZ-LOW', 1, '', '2026-10-06', 31, NULL, 'leg', 'ZZ-LOW@2026-10-06@F4', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-06","leg":"F4"}'),
	('ZZ-LOW', 1, '', '2026-10-06', 32, NULL, 'leg', 'ZZ-LOW@2026-10-06@F5', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-06","leg":"F5"}'),
	('ZZ-LOW', 1, '', '2026-10-06', 33, NULL, 'leg', 'ZZ-LOW@2026-10-06@F6', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-06","leg":"F6"}'),
	('ZZ-LOW', 1, '', '2026-10-07', 34, NULL, 'leg', 'ZZ-LOW@2026-10-07@F1', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-07","leg":"F1"}'),
	('ZZ-LOW', 1, '', '2026-10-07', 35, NULL, 'leg', 'ZZ-LOW@2026-10-07@F2', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-07","leg":"F2"}'),
	('ZZ-LOW', 1, '', '2026-10-07', 36, NULL, 'leg', 'ZZ-LOW@2026-10-07@F3', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-07","leg":"F3"}'),
	('ZZ-LOW', 1, '', '2026-10-07', 37, NULL, 'leg', 'ZZ-LOW@2026-10-07@F4', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-07","leg":"F4"}'),
	('ZZ-LOW', 1, '', '2026-10-07', 38, NULL, 'leg', 'ZZ-LOW@2026-10-07@F5', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-07","leg":"F5"}'),
	('ZZ-LOW', 1, '', '2026-10-07', 39, NULL, 'leg', 'ZZ-LOW@2026-10-07@F6', '2026-12-21 04:13:15.354003+00', '{"factType":"leg","tail":"ZZ-LOW","date":"2026-10-07","leg":"F6"}'),
	('ZZ-LOW', 1, '', '2026-10-08', 40, NULL, 'reading', 'ZZ-LOW@2026-10-08', '2026-12-21 04:13:15.586394+00', '{"factType":"reading","tail":"ZZ-LOW","date":"2026-10-08","flightCycles":20941}');

INSERT INTO fleetcorrosion.tails VALUES
	('ZZ-DOUBLER', 'ZZDOUBLER', '{"tail":"ZZ-DOUBLER","type":"synthetic","inServiceDate":"2010-01-01","base":"inland","cyclesPerYear":1250}', 1250, 6, 1, true, '2026-12-01', 21140, NULL, '2026-12-21 04:13:13.844426+00'),
	('ZZ-CRATER', 'ZZCRATER', '{"tail":"ZZ-CRATER","type":"synthetic","inServiceDate":"2010-01-01","base":"inland","cyclesPerYear":1250}', 1250, 4, 1, true, '2026-11-05', 21050, NULL, '2026-12-21 04:13:14.308764+00'),
	('ZZ-UNTOUCHED', 'ZZUNTOUCHED', '{"tail":"ZZ-UNTOUCHED","type":"synthetic","inServiceDate":"2010-01-01","base":"inland","cyclesPerYear":1250}', 1250, 4, 1, true, '2026-11-01', 21040, NULL, '2026-12-21 04:13:11.802577+00'),
	('ZZ-CONTESTED', 'ZZCONTESTED', '{"tail":"ZZ-CONTESTED","type":"synthetic","inServiceDate":"2010-01-01","base":"inland","cyclesPerYear":1250}', 1250, 7, 1, false, '2026-11-01', 21400, NULL, '2026-12-21 04:13:15.07912+00'),
	('ZZ-LOW', 'ZZLOW', '{"tail":"ZZ-LOW","type":"synthetic","inServiceDate":"2010-01-01","base":"inland","cyclesPerYear":1250}', 1250, 40, 1, true, '2026-10-08', 20941, NULL, '2026-12-21 04:13:15.586394+00'),
	('ZZ-ENLARGED', 'ZZENLARGED', '{"tail":"ZZ-ENLARGED","type":"synthetic","inServiceDate":"2010-01-01","base":"inland","cyclesPerYear":1250}', 1250, 5, 1, true, '2026-11-01', 21040, NULL, '2026-12-21 04:13:13.127119+00'),
	('ZZ-RETYPED', 'ZZRETYPED', '{"tail":"ZZ-RETYPED","type":"synthetic","inServiceDate":"2010-01-01","base":"inland","cyclesPerYear":1250}', 1250, 5, 1, true, '2026-11-01', 21040, NULL, '2026-12-21 04:13:13.390885+00');

INSERT INTO hangfire.hash VALUES
	(1, 'recurring-job:due-sweep', 'Queue', 'default', NULL, 0),
	(2, 'recurring-job:due-sweep', 'Cron', '5 0 * * *', NULL, 0),
	(3, 'recurring-job:due-sweep', 'TimeZoneId', 'UTC', NULL, 0),
	(4, 'recurring-job:due-sweep', 'Job', '{"t":"FleetCorrosion.Planner.DueSweep, FleetCorrosion.Planner","m":"RunAsync","p":["System.Threading.CancellationToken, mscorlib"],"a":[null]}', NULL, 0),
	(5, 'recurring-job:due-sweep', 'CreatedAt', '1797826382743', NULL, 0),
	(6, 'recurring-job:due-sweep', 'NextExecution', '1797897900000', NULL, 0),
	(7, 'recurring-job:due-sweep', 'V', '2', NULL, 0),
	(8, 'recurring-job:calibration', 'Queue', 'default', NULL, 0),
	(9, 'recurring-job:calibration', 'Cron', '0 1 * * *', NULL, 0),
	(10, 'recurring-job:calibration', 'TimeZoneId', 'UTC', NULL, 0),
	(11, 'recurring-job:calibration', 'Job', '{"t":"FleetCorrosion.Planner.CalibrationJob, FleetCorrosion.Planner","m":"RunAsync","p":["System.Boolean","System.Threading.CancellationToken, mscorlib"],"a":["false",null]}', NULL, 0),
	(12, 'recurring-job:calibration', 'CreatedAt', '1797826384044', NULL, 0),
	(13, 'recurring-job:calibration', 'NextExecution', '1797901200000', NULL, 0),
	(14, 'recurring-job:calibration', 'V', '2', NULL, 0),
	(15, 'recurring-job:alerts', 'Queue', 'default', NULL, 0),
	(16, 'recurring-job:alerts', 'Cron', '35 * * * *', NULL, 0),
	(17, 'recurring-job:alerts', 'TimeZoneId', 'UTC', NULL, 0),
	(18, 'recurring-job:alerts', 'Job', '{"t":"FleetCorrosion.Planner.AlertJob, FleetCorrosion.Planner","m":"RunAsync","p":["System.Threading.CancellationToken, mscorlib"],"a":[null]}', NULL, 0),
	(19, 'recurring-job:alerts', 'CreatedAt', '1797826384074', NULL, 0),
	(20, 'recurring-job:alerts', 'NextExecution', '1797827700000', NULL, 0),
	(21, 'recurring-job:alerts', 'V', '2', NULL, 0);

INSERT INTO hangfire.schema VALUES
	(23);

INSERT INTO hangfire.set VALUES
	(1, 'recurring-jobs', 1797897900, 'due-sweep', NULL, 0),
	(2, 'recurring-jobs', 1797901200, 'calibration', NULL, 0),
	(3, 'recurring-jobs', 1797827700, 'alerts', NULL, 0);

SELECT pg_catalog.setval('fleetcorrosion.mt_events_sequence', 124, true);

SELECT pg_catalog.setval('hangfire.aggregatedcounter_id_seq', 1, false);

SELECT pg_catalog.setval('hangfire.counter_id_seq', 1, false);

SELECT pg_catalog.setval('hangfire.hash_id_seq', 21, true);

SELECT pg_catalog.setval('hangfire.job_id_seq', 1, false);

SELECT pg_catalog.setval('hangfire.jobparameter_id_seq', 1, false);

SELECT pg_catalog.setval('hangfire.jobqueue_id_seq', 1, false);

SELECT pg_catalog.setval('hangfire.list_id_seq', 1, false);

SELECT pg_catalog.setval('hangfire.set_id_seq', 3, true);

SELECT pg_catalog.setval('hangfire.state_id_seq', 1, false);

ALTER TABLE ONLY fleetcorrosion.api_keys
    ADD CONSTRAINT api_keys_digest_key UNIQUE (digest);

ALTER TABLE ONLY fleetcorrosion.api_keys
    ADD CONSTRAINT api_keys_pkey PRIMARY KEY (id);

ALTER TABLE ONLY fleetcorrosion.assessments
    ADD CONSTRAINT assessments_pkey PRIMARY KEY (tail, element);

ALTER TABLE ONLY fleetcorrosion.due_dates
    ADD CONSTRAINT due_dates_pkey PRIMARY KEY (tail, element);

ALTER TABLE ONLY fleetcorrosion.facts
    ADD CONSTRAINT facts_pkey PRIMARY KEY (type, id);

ALTER TABLE ONLY fleetcorrosion.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (name);

ALTER TABLE ONLY fleetcorrosion.mt_event_progression
    ADD CONSTRAINT pk_mt_event_progression PRIMARY KEY (name);

ALTER TABLE ONLY fleetcorrosion.mt_doc_deadletterevent
    ADD CONSTRAINT pkey_mt_doc_deadletterevent_id PRIMARY KEY (id);

ALTER TABLE ONLY fleetcorrosion.mt_event_projection_floors
    ADD CONSTRAINT pkey_mt_event_projection_floors_name_tenant_id PRIMARY KEY (name, tenant_id);

ALTER TABLE ONLY fleetcorrosion.mt_events
    ADD CONSTRAINT pkey_mt_events_seq_id PRIMARY KEY (seq_id);

ALTER TABLE ONLY fleetcorrosion.mt_high_water_skips
    ADD CONSTRAINT pkey_mt_high_water_skips_ending_sequence PRIMARY KEY (ending_sequence);

ALTER TABLE ONLY fleetcorrosion.mt_streams
    ADD CONSTRAINT pkey_mt_streams_id PRIMARY KEY (id);

ALTER TABLE ONLY fleetcorrosion.progress
    ADD CONSTRAINT progress_pkey PRIMARY KEY (stage, tail);

ALTER TABLE ONLY fleetcorrosion.schedules
    ADD CONSTRAINT schedules_pkey PRIMARY KEY (tail, element);

ALTER TABLE ONLY fleetcorrosion.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (digest);

ALTER TABLE ONLY fleetcorrosion.tails
    ADD CONSTRAINT tails_match_key_key UNIQUE (match_key);

ALTER TABLE ONLY fleetcorrosion.tails
    ADD CONSTRAINT tails_pkey PRIMARY KEY (tail);

ALTER TABLE ONLY fleetcorrosion.webhooks
    ADD CONSTRAINT webhooks_pkey PRIMARY KEY (id);

ALTER TABLE ONLY hangfire.aggregatedcounter
    ADD CONSTRAINT aggregatedcounter_key_key UNIQUE (key);

ALTER TABLE ONLY hangfire.aggregatedcounter
    ADD CONSTRAINT aggregatedcounter_pkey PRIMARY KEY (id);

ALTER TABLE ONLY hangfire.counter
    ADD CONSTRAINT counter_pkey PRIMARY KEY (id);

ALTER TABLE ONLY hangfire.hash
    ADD CONSTRAINT hash_key_field_key UNIQUE (key, field);

ALTER TABLE ONLY hangfire.hash
    ADD CONSTRAINT hash_pkey PRIMARY KEY (id);

ALTER TABLE ONLY hangfire.job
    ADD CONSTRAINT job_pkey PRIMARY KEY (id);

ALTER TABLE ONLY hangfire.jobparameter
    ADD CONSTRAINT jobparameter_pkey PRIMARY KEY (id);

ALTER TABLE ONLY hangfire.jobqueue
    ADD CONSTRAINT jobqueue_pkey PRIMARY KEY (id);

ALTER TABLE ONLY hangfire.list
    ADD CONSTRAINT list_pkey PRIMARY KEY (id);

ALTER TABLE ONLY hangfire.lock
    ADD CONSTRAINT lock_resource_key UNIQUE (resource);

ALTER TABLE ONLY hangfire.lock REPLICA IDENTITY USING INDEX lock_resource_key;

ALTER TABLE ONLY hangfire.schema
    ADD CONSTRAINT schema_pkey PRIMARY KEY (version);

ALTER TABLE ONLY hangfire.server
    ADD CONSTRAINT server_pkey PRIMARY KEY (id);

ALTER TABLE ONLY hangfire.set
    ADD CONSTRAINT set_key_value_key UNIQUE (key, value);

ALTER TABLE ONLY hangfire.set
    ADD CONSTRAINT set_pkey PRIMARY KEY (id);

ALTER TABLE ONLY hangfire.state
    ADD CONSTRAINT state_pkey PRIMARY KEY (id);

CREATE INDEX due_notices_by_element ON fleetcorrosion.due_notices USING btree (tail, element);

CREATE INDEX facts_counters ON fleetcorrosion.facts USING btree (tail, day, cycles) WHERE ((cycles IS NOT NULL) AND (NOT withdrawn));

CREATE INDEX facts_held ON fleetcorrosion.facts USING btree (tail) WHERE (held_because IS NOT NULL);

CREATE UNIQUE INDEX pk_mt_events_stream_and_version ON fleetcorrosion.mt_events USING btree (stream_id, version);

CREATE INDEX review_items_closed ON fleetcorrosion.review_items USING btree (closed_at) WHERE (closed_at IS NOT NULL);

CREATE UNIQUE INDEX review_items_open ON fleetcorrosion.review_items USING btree (tail, element, fact_type, fact_id) WHERE (closed_at IS NULL);

CREATE INDEX tail_index_by_element ON fleetcorrosion.tail_index USING btree (tail, scope, element, day);

CREATE INDEX tail_index_by_version ON fleetcorrosion.tail_index USING btree (tail, version);

CREATE INDEX tail_index_superseded ON fleetcorrosion.tail_index USING btree (tail, superseded_at) WHERE (superseded_at IS NOT NULL);

CREATE INDEX ix_hangfire_counter_expireat ON hangfire.counter USING btree (expireat);

CREATE INDEX ix_hangfire_counter_key ON hangfire.counter USING btree (key);

CREATE INDEX ix_hangfire_hash_expireat ON hangfire.hash USING btree (expireat);

CREATE INDEX ix_hangfire_job_expireat ON hangfire.job USING btree (expireat);

CREATE INDEX ix_hangfire_job_statename ON hangfire.job USING btree (statename);

CREATE INDEX ix_hangfire_job_statename_is_not_null ON hangfire.job USING btree (statename) INCLUDE (id) WHERE (statename IS NOT NULL);

CREATE INDEX ix_hangfire_jobparameter_jobidandname ON hangfire.jobparameter USING btree (jobid, name);

CREATE INDEX ix_hangfire_jobqueue_fetchedat_queue_jobid ON hangfire.jobqueue USING btree (fetchedat NULLS FIRST, queue, jobid);

CREATE INDEX ix_hangfire_jobqueue_jobidandqueue ON hangfire.jobqueue USING btree (jobid, queue);

CREATE INDEX ix_hangfire_jobqueue_queueandfetchedat ON hangfire.jobqueue USING btree (queue, fetchedat);

CREATE INDEX ix_hangfire_list_expireat ON hangfire.list USING btree (expireat);

CREATE INDEX ix_hangfire_set_expireat ON hangfire.set USING btree (expireat);

CREATE INDEX ix_hangfire_set_key_score ON hangfire.set USING btree (key, score);

CREATE INDEX ix_hangfire_state_jobid ON hangfire.state USING btree (jobid);

ALTER TABLE ONLY fleetcorrosion.mt_events
    ADD CONSTRAINT fkey_mt_events_stream_id FOREIGN KEY (stream_id) REFERENCES fleetcorrosion.mt_streams(id) ON DELETE CASCADE;

ALTER TABLE ONLY hangfire.jobparameter
    ADD CONSTRAINT jobparameter_jobid_fkey FOREIGN KEY (jobid) REFERENCES hangfire.job(id) ON UPDATE CASCADE ON DELETE CASCADE;

ALTER TABLE ONLY hangfire.state
    ADD CONSTRAINT state_jobid_fkey FOREIGN KEY (jobid) REFERENCES hangfire.job(id) ON UPDATE CASCADE ON DELETE CASCADE;
