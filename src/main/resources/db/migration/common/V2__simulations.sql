-- Columns that end in _at or _until hold milliseconds since 1970.
create table simulation (
    id              text primary key,
    name            text,
    status          text not null,
    error           text,
    -- The version of definition, stop_rule and the chunk results, which are JSON.
    format          integer not null,
    -- The resolved code, decoders, channel and seed. It never changes.
    definition      text not null,
    stop_rule       text not null,
    point_count     integer not null,
    decoder_count   integer not null,
    -- The releases that took part in the job, separated by commas.
    versions        text not null,
    idempotency_key text unique,
    request_digest  text,
    -- Rises with every change to the job. Raising it is also how a transaction locks the job.
    revision        bigint not null,
    created_at      bigint not null,
    started_at      bigint,
    finished_at     bigint,
    -- Time up to here is already in the elapsed_nanos of some point.
    charged_until   bigint not null
);

create index simulation_by_age on simulation (created_at, id);
create index simulation_by_status on simulation (status);

-- Points are numbered from 0 in the order they run, noisiest first. A point that has not begun has no rows.
create table simulation_point (
    simulation_id text not null references simulation (id) on delete cascade,
    point         integer not null,
    elapsed_nanos bigint not null,
    primary key (simulation_id, point)
);

-- Sums over frames 0 to frames - 1 of one point, for one decoder.
create table simulation_count (
    simulation_id     text not null references simulation (id) on delete cascade,
    point             integer not null,
    decoder           integer not null,
    frames            bigint not null,
    frame_errors      bigint not null,
    bit_errors        bigint not null,
    gave_up           bigint not null,
    undetected_errors bigint not null,
    ml_errors         bigint not null,
    sorts             bigint not null,
    sorted_paths      bigint not null,
    pruned_paths      bigint not null,
    time_steps        bigint not null,
    visits            bigint not null,
    stack_size        bigint not null,
    nanos             bigint not null,
    primary key (simulation_id, point, decoder)
);

-- Chunks that are not counted yet. One without a result has a row in scheduled_tasks under the same id.
create table simulation_chunk (
    id            text primary key,
    simulation_id text not null references simulation (id) on delete cascade,
    point         integer not null,
    first_frame   bigint not null,
    end_frame     bigint not null,
    -- Decoder numbers, separated by commas.
    decoders      text not null,
    nanos_left    bigint not null,
    failures      integer not null,
    result        text
);

create index simulation_chunk_by_simulation on simulation_chunk (simulation_id);
