package io.polarpac.engine.decoder;

/** The immutable tables of one decoder for one code, shared by all threads. */
interface SearchPlan {

    PathSearch newSearch();

    /** An upper estimate of the scratch memory that one search holds. */
    long bytesPerSearch();
}
