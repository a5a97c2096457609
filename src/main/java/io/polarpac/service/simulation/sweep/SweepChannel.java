package io.polarpac.service.simulation.sweep;

import com.fasterxml.jackson.annotation.JsonFormat;
import io.polarpac.engine.InvalidInputException;
import io.polarpac.engine.channel.Channel;
import io.polarpac.service.spec.Names;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The channel of a sweep and its points, as a client writes them. */
@Schema(description = "A channel and its points: ebN0Db or esN0Db for awgn, probability for bec and bsc")
public record SweepChannel(
        @Schema(
                description = "awgn if left out",
                allowableValues = {"awgn", "bec", "bsc"},
                example = "awgn")
        @Nullable
        String type,

        @ArraySchema(
                arraySchema = @Schema(description = "Energy per payload bit over N0, in dB", example = "[1, 1.5, 2]"),
                schema = @Schema(minimum = "-100", maximum = "100"),
                maxItems = MOST_POINTS)
        @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
        @Nullable
        List<Double> ebN0Db,

        @ArraySchema(
                arraySchema = @Schema(description = "Energy per transmitted bit over N0, in dB"),
                schema = @Schema(minimum = "-100", maximum = "100"),
                maxItems = MOST_POINTS)
        @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
        @Nullable
        List<Double> esN0Db,

        @ArraySchema(
                arraySchema =
                        @Schema(description = "The chance of an erasure (bec, up to 1) or a flip (bsc, up to 0.5)"),
                schema = @Schema(minimum = "0", maximum = "1"),
                maxItems = MOST_POINTS)
        @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
        @Nullable
        List<Double> probability) {

    static final int MOST_POINTS = 128;
    private static final int MOST_DB = 100;

    public SweepChannel {
        type = type == null ? "awgn" : type.toLowerCase(Locale.ROOT);
        // Some generated clients send a list that was not set as [].
        ebN0Db = ebN0Db == null || ebN0Db.isEmpty() ? null : ebN0Db;
        esN0Db = esN0Db == null || esN0Db.isEmpty() ? null : esN0Db;
        probability = probability == null || probability.isEmpty() ? null : probability;
    }

    /** The points, in the order given, for a code of the given payload rate. */
    public List<SweepPoint> resolve(double rate) {
        return values().stream().map(value -> point(value, rate)).toList();
    }

    /** The name of the field that holds the points. */
    public String axis() {
        return probability != null ? "probability" : esN0Db != null ? "esN0Db" : "ebN0Db";
    }

    /** The points along {@link #axis()}, checked. */
    public List<Double> values() {
        List<Double> values = givenValues();
        String field = "channel." + axis();
        if (values.size() > MOST_POINTS) {
            throw new InvalidInputException(
                    field, field + " has " + values.size() + " points; a sweep takes 1 to " + MOST_POINTS);
        }
        double least = probability == null ? -MOST_DB : 0;
        double most = probability == null ? MOST_DB : "bsc".equals(type) ? 0.5 : 1;
        Set<Double> seen = new HashSet<>();
        for (double value : values) {
            if (!(value >= least && value <= most)) {
                throw new InvalidInputException(
                        field, field + " holds " + value + "; for " + type + " it takes " + least + " to " + most);
            }
            if (!seen.add(value + 0.0)) { // adding 0.0 makes -0.0 the same point as 0.0
                throw new InvalidInputException(field, field + " holds " + value + " twice; give each point once");
            }
        }
        return values;
    }

    /** The point at any place on {@link #axis()}. */
    public SweepPoint point(double value, double rate) {
        if (probability != null) {
            return new SweepPoint(
                    "bsc".equals(type) ? new Channel.Bsc(value) : new Channel.Bec(value), null, null, value);
        }
        Channel.Awgn awgn = esN0Db != null ? new Channel.Awgn(value) : Channel.Awgn.ofEbN0Db(value, rate);
        return new SweepPoint(awgn, esN0Db != null ? awgn.ebN0Db(rate) : value, awgn.esN0Db(), null);
    }

    private List<Double> givenValues() {
        if ("awgn".equals(type)) {
            if (probability != null) {
                throw new InvalidInputException(
                        "channel.probability",
                        "channel.probability does not apply to awgn; give ebN0Db or esN0Db, or set type to bec or bsc");
            }
            if (ebN0Db != null && esN0Db == null) {
                return ebN0Db;
            }
            if (esN0Db != null && ebN0Db == null) {
                return esN0Db;
            }
            throw new InvalidInputException(
                    "channel.ebN0Db",
                    "an awgn channel takes its points, at least one, in either channel.ebN0Db or channel.esN0Db");
        }
        if (!"bec".equals(type) && !"bsc".equals(type)) {
            throw new InvalidInputException(
                    "channel.type", "channel.type is " + Names.quote(String.valueOf(type)) + "; use awgn, bec or bsc");
        }
        if (probability == null || ebN0Db != null || esN0Db != null) {
            throw new InvalidInputException(
                    "channel.probability",
                    "a " + type
                            + " channel takes its points, at least one, in channel.probability, and no ebN0Db or esN0Db");
        }
        return probability;
    }
}
