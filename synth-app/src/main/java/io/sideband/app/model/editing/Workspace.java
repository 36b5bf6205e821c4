package io.sideband.app.model.editing;

import io.sideband.app.files.BuiltInPerformances;
import io.sideband.control.Controls;
import io.sideband.control.MpeZones;
import io.sideband.control.PartRouting;
import io.sideband.control.PartSettings;
import io.sideband.control.Performance;
import io.sideband.control.PerformancePart;
import io.sideband.control.Setting;
import io.sideband.control.Tuning;
import io.sideband.format.BuiltInBank;
import io.sideband.patch.Bank;
import io.sideband.patch.Patch;
import io.sideband.song.Setup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** All that undo brings back: the sixteen parts, the bank, the tuning, the MPE zones and the mixer. */
public record Workspace(
        List<EditedPart> parts,
        Bank bank,
        BankOrigin origin,
        Tuning tuning,
        String tuningName,
        MpeZones zones,
        MixerSettings mixer) {
    static final String DX7_TUNING = "Equal temperament";

    public Workspace {
        parts = List.copyOf(parts);
    }

    /** Returns the instrument as it is on a first start. */
    public static Workspace initial() {
        Patch first = BuiltInBank.get().program(0);
        EditedPart part = EditedPart.of(first, 0, PartSettings.DEFAULT);
        return new Workspace(
                Collections.nCopies(Controls.PARTS, part),
                BuiltInBank.get(),
                BankOrigin.none(),
                Tuning.DX7,
                DX7_TUNING,
                MpeZones.NONE,
                MixerSettings.DRY);
    }

    /** Returns all that an instrument holds. Only its control thread may call. */
    public static Workspace of(Controls controls) {
        Bank bank = controls.bank();
        List<EditedPart> parts = InstrumentLink.partsOf(controls).stream()
                .map(part -> part.withSlot(bank.patches().indexOf(part.patch())))
                .toList();
        String tuningName = controls.tuning().isDx7() ? DX7_TUNING : "From the project";
        return new Workspace(
                parts, bank, BankOrigin.none(), controls.tuning(), tuningName, controls.zones(), MixerSettings.of(controls));
    }

    public EditedPart part(int part) {
        return parts.get(part);
    }

    /** Returns the parts, up to the last that hears a channel, with their edits and the mixer. */
    public Performance performance() {
        int last = IntStream.range(0, Controls.PARTS)
                .filter(part -> mixer.routings().get(part).channel() != PartRouting.NO_CHANNEL)
                .max()
                .orElse(0);
        return new Performance(
                mixer.name(),
                IntStream.rangeClosed(0, last)
                        .mapToObj(part -> new PerformancePart(
                                part(part).patch(),
                                part(part).settings(),
                                mixer.routings().get(part),
                                mixer.mixes().get(part),
                                mixer.tunings().get(part)))
                        .toList(),
                mixer.effects());
    }

    /** Returns the performance, unless it is a built-in one or no more than a patch. */
    public Optional<Performance> ownPerformance() {
        boolean isOnePatch = mixer.equals(MixerSettings.DRY)
                && parts.stream().filter(EditedPart::chosen).count() <= 1
                && parts.stream().allMatch(part -> part.settings().equals(PartSettings.DEFAULT));
        return Optional.of(performance())
                .filter(own -> !isOnePatch && !PerformanceEditor.isAmong(own, BuiltInPerformances.all()));
    }

    public boolean isBankSaved() {
        return bank.equals(origin.saved().bank());
    }

    Workspace withPart(int part, UnaryOperator<EditedPart> change) {
        List<EditedPart> changed = new ArrayList<>(parts);
        changed.set(part, change.apply(parts.get(part)));
        return new Workspace(changed, bank, origin, tuning, tuningName, zones, mixer);
    }

    Workspace withParts(UnaryOperator<EditedPart> change) {
        return new Workspace(parts.stream().map(change).toList(), bank, origin, tuning, tuningName, zones, mixer);
    }

    Workspace withBank(Bank changed, BankOrigin from) {
        return new Workspace(parts, changed, from, tuning, tuningName, zones, mixer);
    }

    /** Returns a copy with another bank, whose patches go to the parts that follow the bank. */
    Workspace opening(Bank opened, BankOrigin from) {
        return withBank(opened, from).withParts(part -> {
            if (!part.followsBank()) {
                return part.withSlot(EditedPart.NO_SLOT);
            }
            int slot = part.slot() % opened.patches().size();
            return part.following(opened.program(slot), slot);
        });
    }

    Workspace withTuning(Tuning changed, String name) {
        return new Workspace(parts, bank, origin, changed, changed.isDx7() ? DX7_TUNING : name, zones, mixer);
    }

    Workspace withMixer(MixerSettings changed) {
        return new Workspace(parts, bank, origin, tuning, tuningName, zones, changed);
    }

    /** Returns a copy that plays a performance. Further parts keep their patches, and hear no channel. */
    Workspace playing(Performance performance) {
        Workspace next = this;
        MixerSettings mixed = MixerSettings.DRY.withName(performance.name()).with(performance.effects());
        for (int number = 0; number < Controls.PARTS; number++) {
            if (number < performance.parts().size()) {
                PerformancePart part = performance.parts().get(number);
                int slot = bank.patches().indexOf(part.patch());
                next = next.withPart(
                        number, state -> state.picking(part.patch(), slot).withSettings(part.settings()));
                mixed = mixed.with(number, part.routing())
                        .with(number, part.mix())
                        .withTuning(number, part.tuning());
            } else {
                mixed = mixed.with(number, PartRouting.of(PartRouting.NO_CHANNEL));
            }
        }
        return next.withMixer(mixed);
    }

    Workspace withZones(MpeZones changed) {
        return new Workspace(parts, bank, origin, tuning, tuningName, changed, mixer);
    }

    /** Returns a copy in which what the command line asks for takes the place of what was stored. */
    public Workspace overriddenBy(Setup setup) {
        Bank askedBank = setup.bank();
        Patch askedPatch = setup.patch();
        Tuning askedTuning = setup.tuning();
        MpeZones askedZones = setup.zones();
        Workspace next = this;
        if (askedBank != null) {
            next = next.withBank(askedBank, BankOrigin.of(null, askedBank))
                    .withParts(part -> part.following(askedBank.program(0), 0));
        }
        Performance askedPerformance = setup.performance();
        next = askedPerformance == null ? next : next.playing(askedPerformance);
        next = next.withMixer(next.mixer.with(setup.laidOver(next.mixer.effects())));
        if (askedPatch != null) {
            int slot = next.bank.patches().indexOf(askedPatch);
            next = next.withParts(part -> part.following(askedPatch, slot));
        }
        for (Map.Entry<Setting, Integer> asked : setup.settings().entrySet()) {
            next = next.withParts(part -> part.withSettings(part.settings().with(asked.getKey(), asked.getValue())));
        }
        next = askedTuning == null ? next : next.withTuning(askedTuning, "From the command line");
        return askedZones == null ? next : next.withZones(askedZones);
    }

    /** Returns the patches that exist nowhere but here. */
    public List<Patch> unsaved() {
        return displacedBy(initial());
    }

    /** Returns the unsaved edits and the patches of the bank that the next workspace puts others in place of. */
    public List<Patch> displacedBy(Workspace next) {
        return displacedBy(next, part -> true);
    }

    /** Looks only at the parts that were given a patch: an edit that leads back to the original displaces nothing. */
    List<Patch> displacedBy(Workspace next, IntPredicate picked) {
        List<Patch> gone = new ArrayList<>();
        for (int number = 0; number < Controls.PARTS; number++) {
            EditedPart before = part(number);
            if (picked.test(number)
                    && before.isEdited()
                    && !next.part(number).patch().equals(before.patch())) {
                gone.add(before.patch());
            }
        }
        boolean sameFile = origin.equals(next.origin);
        if (!bank.equals(next.bank) || !sameFile) {
            // The bank's own file is no refuge while the bank may yet be saved over it.
            Set<Patch> sounds = Stream.concat(
                            next.bank.patches().stream(), sameFile ? Stream.empty() : origin.recoverable().stream())
                    .map(patch -> patch.withName(""))
                    .collect(Collectors.toSet());
            bank.patches().stream()
                    .filter(patch -> !sounds.contains(patch.withName("")))
                    .forEach(gone::add);
        }
        return gone;
    }
}
