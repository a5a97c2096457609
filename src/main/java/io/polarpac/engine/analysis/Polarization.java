package io.polarpac.engine.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;

/**
 * Walks the polarization tree and hands each node the channels of its positions.
 *
 * <p>Neighbouring positions nearly always have the same channel (all of them do without rate matching), so a node holds
 * runs, and a plain code costs 2N transforms and not N·log N.
 */
final class Polarization {
    record Run<C>(C channel, int length) {}

    interface Visitor<C> {
        /** The root is node 1, the children of node j are 2j and 2j + 1, and bit channel i is node N + i. */
        void visit(int node, List<Run<C>> runs);
    }

    private Polarization() {}

    /** Visits every node; {@code uses} is as in {@link BitChannels#of(io.polarpac.engine.channel.Channel, AnalysisMethod, int[])}. */
    static <C> void walk(ChannelModel<C> model, int[] uses, Visitor<C> visitor) {
        Map<Integer, C> byUses = new HashMap<>();
        List<Run<C>> runs = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= uses.length; i++) {
            if (i == uses.length || uses[i] != uses[start]) {
                runs.add(new Run<>(byUses.computeIfAbsent(uses[start], count -> repeated(model, count)), i - start));
                start = i;
            }
        }
        descend(model, 1, uses.length, runs, visitor);
    }

    private static <C> C repeated(ChannelModel<C> model, int uses) {
        if (uses == BitChannels.KNOWN) {
            return model.perfect();
        }
        if (uses <= 1) {
            return uses == 0 ? model.useless() : model.physical();
        }
        C half = repeated(model, uses / 2);
        C even = model.better(half, half);
        return uses % 2 == 0 ? even : model.better(even, model.physical());
    }

    private static <C> void descend(ChannelModel<C> model, int node, int size, List<Run<C>> runs, Visitor<C> visitor) {
        visitor.visit(node, runs);
        if (size > 1) {
            descend(model, 2 * node, size / 2, combineHalves(runs, size / 2, model::worse), visitor);
            descend(model, 2 * node + 1, size / 2, combineHalves(runs, size / 2, model::better), visitor);
        }
    }

    /** Combines position j with position j + half. */
    private static <C> List<Run<C>> combineHalves(List<Run<C>> runs, int half, BinaryOperator<C> transform) {
        List<Run<C>> combined = new ArrayList<>(runs.size());
        int position = 0;
        while (position < half) {
            Run<C> first = restOfRun(runs, position);
            Run<C> second = restOfRun(runs, position + half);
            int length = Math.min(first.length(), second.length());
            combined.add(new Run<>(transform.apply(first.channel(), second.channel()), length));
            position += length;
        }
        return combined;
    }

    private static <C> Run<C> restOfRun(List<Run<C>> runs, int position) {
        int end = 0;
        for (Run<C> run : runs) {
            end += run.length();
            if (position < end) {
                return new Run<>(run.channel(), end - position);
            }
        }
        throw new IndexOutOfBoundsException(position);
    }
}
