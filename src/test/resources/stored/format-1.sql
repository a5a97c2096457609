-- Rows that release 0.1.0 wrote at schema version 2: two completed jobs and one caught in flight.
-- Users have databases like this one. Never edit it: a new format gets a new file.

insert into simulation (id, name, status, error, format, definition, stop_rule, point_count, decoder_count, versions, idempotency_key, request_digest, revision, created_at, started_at, finished_at, charged_until) values
('423f15db-b94d-4c53-be7a-edf7774e9a1d', 'finished', 'completed', null, 1, '{"code":{"n":16,"k":4,"informationSet":[5,6,7,9,10,11,12,13,14,15],"taps":[1,0,1,1],"crc":"CRC6","systematic":false,"bitReversed":false,"designEbN0Db":1.8529214104158283},"decoders":[{"type":"pfscl","listSize":4,"pruneThreshold":-20.0,"arithmetic":"fast"},{"type":"vpstack","pruneProbability":1.0E-6,"designEbN0Db":1.8529214104158283,"bias":"cutoff-rate","biasFollowsChannel":true,"maxVisits":1000000,"maxStackSize":100000,"arithmetic":"fast"},{"type":"fano","designEbN0Db":1.8529214104158283,"bias":"cutoff-rate","biasFollowsChannel":true,"maxVisits":1000000,"delta":2.0,"arithmetic":"exact"}],"channel":{"type":"bsc","probability":[0.2]},"seed":11}', '{"frameErrors":10,"minFrames":20,"maxFrames":1000000000000,"ferFloor":1.0E-4,"maxSeconds":3600.0}', 1, 3, '0.1.0', 'first-key', '103b2a5b6fbfd70d41dabca808e449623d9ac8b9c118099ee1d7bee5ec88bfc7', 43, 1797635455909, 1797635456041, 1797635456171, 1797635456904),
('02ae5a18-cb17-4b53-b452-58bd5cd9086a', 'nr', 'completed', null, 1, '{"code":{"nr":{"channel":"dci","payloadBits":20,"transmittedBits":108,"rnti":17}},"decoders":[{"type":"adaptive","listSize":32,"arithmetic":"fast"}],"channel":{"type":"awgn","esN0Db":[-8.0]},"seed":12}', '{"minFrames":0,"maxFrames":20}', 1, 1, '0.1.0', null, null, 18, 1797635457117, 1797635457140, 1797635457149, 1797635457309),
('b9fce087-41fd-4bb3-8f14-6ba70852fbe2', 'in flight', 'running', null, 1, '{"code":{"n":8,"k":4,"informationSet":[3,5,6,7],"taps":[1],"systematic":false,"bitReversed":false,"designEbN0Db":2.4619002710729037},"decoders":[{"type":"sc","arithmetic":"fast"}],"channel":{"type":"awgn","ebN0Db":[2.0,1.0]},"seed":13}', '{"minFrames":0,"maxFrames":3000}', 2, 1, '0.1.0', null, null, 4, 1797635457462, 1797635457480, null, 1797635457492);

insert into simulation_point (simulation_id, point, elapsed_nanos) values
('423f15db-b94d-4c53-be7a-edf7774e9a1d', 0, 104874529),
('02ae5a18-cb17-4b53-b452-58bd5cd9086a', 0, 19213316),
('b9fce087-41fd-4bb3-8f14-6ba70852fbe2', 0, 272267);

insert into simulation_count (simulation_id, point, decoder, frames, frame_errors, bit_errors, gave_up, undetected_errors, ml_errors, sorts, sorted_paths, pruned_paths, time_steps, visits, stack_size, nanos) values
('423f15db-b94d-4c53-be7a-edf7774e9a1d', 0, 0, 20, 11, 23, 0, 1, 0, 80, 640, 0, 80, 0, 0, 20136581),
('423f15db-b94d-4c53-be7a-edf7774e9a1d', 0, 1, 20, 14, 31, 0, 0, 0, 0, 0, 0, 0, 384, 277, 89897504),
('423f15db-b94d-4c53-be7a-edf7774e9a1d', 0, 2, 20, 14, 32, 0, 0, 0, 0, 0, 0, 0, 336, 0, 17925732),
('02ae5a18-cb17-4b53-b452-58bd5cd9086a', 0, 0, 20, 20, 185, 0, 0, 0, 1400, 60480, 0, 1320, 0, 0, 23547290),
('b9fce087-41fd-4bb3-8f14-6ba70852fbe2', 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 2, 0, 0, 55136);

insert into simulation_chunk (id, simulation_id, point, first_frame, end_frame, decoders, nanos_left, failures, result) values
('50b410d0-968b-47b6-9fea-6f9c5abee408', 'b9fce087-41fd-4bb3-8f14-6ba70852fbe2', 0, 1, 2, '0', 9223372036854775807, 0, null),
('04748549-60e0-4112-8bb8-87ef8307ab21', 'b9fce087-41fd-4bb3-8f14-6ba70852fbe2', 0, 2, 3, '0', 9223372036854775807, 0, null),
('bae08e5f-9fb1-4b0d-9f5f-6bb4d26cd008', 'b9fce087-41fd-4bb3-8f14-6ba70852fbe2', 0, 3, 4, '0', 9223372036854775807, 0, '{"segments":[[{"frames":1,"frameErrors":0,"bitErrors":0,"gaveUp":0,"undetectedErrors":0,"mlErrors":0,"sorts":0,"sortedPaths":0,"prunedPaths":0,"timeSteps":2,"visits":0,"stackSize":0,"nanos":32101}]],"nanos":162479}'),
('fe6b1561-e007-4c42-989f-3e086a8ec61e', 'b9fce087-41fd-4bb3-8f14-6ba70852fbe2', 0, 4, 5, '0', 9223372036854775807, 0, '{"segments":[[{"frames":1,"frameErrors":0,"bitErrors":0,"gaveUp":0,"undetectedErrors":0,"mlErrors":0,"sorts":0,"sortedPaths":0,"prunedPaths":0,"timeSteps":2,"visits":0,"stackSize":0,"nanos":26791}]],"nanos":35206}'),
('535deab7-b526-4fc9-a68e-d6fe166c4e8f', 'b9fce087-41fd-4bb3-8f14-6ba70852fbe2', 0, 5, 18, '0', 9223372036854775807, 0, null),
('56077610-d782-4a9b-b08a-d49efd00268a', 'b9fce087-41fd-4bb3-8f14-6ba70852fbe2', 0, 18, 24, '0', 9223372036854775807, 0, null),
('7bd77578-57d9-41a8-8c01-b2caaf259f85', 'b9fce087-41fd-4bb3-8f14-6ba70852fbe2', 0, 24, 52, '0', 9223372036854775807, 0, null);
