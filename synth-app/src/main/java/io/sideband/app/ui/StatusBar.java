package io.sideband.app.ui;

import io.sideband.app.files.Messages;
import io.sideband.app.model.Control;
import io.sideband.app.model.MidiLearn;
import io.sideband.app.model.Studio;
import io.sideband.app.model.Units;
import io.sideband.app.ui.kit.ControlWidget;
import io.sideband.app.ui.kit.Keys;
import io.sideband.app.ui.kit.Pen;
import io.sideband.app.ui.kit.Refreshable;
import io.sideband.app.ui.kit.Stack;
import io.sideband.app.ui.kit.Tint;
import io.sideband.app.ui.kit.Widget;
import io.sideband.live.stage.SessionStatus;
import io.sideband.live.stage.Stage;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javax.accessibility.AccessibleRole;

/** The line along the bottom: notices, and how the engine and its device are doing. */
final class StatusBar extends Stack {
    /** A load above this share of real time leaves little room before a dropout. */
    private static final double HIGH_LOAD = 0.8;

    private final Studio studio;
    private final Dialogs dialogs;
    private final Stage stage;
    private SessionStatus status;
    private int noticesRead;

    StatusBar(Studio studio, Stage stage, Dialogs dialogs) {
        super(true, 8);
        this.studio = studio;
        this.stage = stage;
        this.dialogs = dialogs;
        this.status = stage.status();
        rest(new Notices());
        fixed(
                new Reading(
                        "Output",
                        () -> status.trouble() == null ? status.device() : "no sound device",
                        () -> status.trouble() != null),
                170);
        fixed(
                new Reading(
                        "Voices",
                        () -> status.voices() + " of " + stage.options().polyphony(),
                        () -> false),
                104);
        fixed(
                new Reading("Load", () -> (int) Math.ceil(status.load() * 100) + " %", () -> status.load() > HIGH_LOAD),
                66);
        fixed(
                new Reading(
                        "Latency",
                        () -> status.trouble() == null ? Units.seconds(status.latencySeconds()) : "–",
                        () -> false),
                86);
        fixed(new Reading("Dropouts", () -> String.valueOf(status.dropouts()), () -> status.dropouts() > 0), 78);
    }

    void poll() {
        status = stage.status();
        Refreshable.refreshAll(this);
    }

    private static final class Reading extends Widget {
        private final Supplier<String> value;
        private final BooleanSupplier alarming;

        Reading(String name, Supplier<String> value, BooleanSupplier alarming) {
            super(name, AccessibleRole.LABEL);
            this.value = value;
            this.alarming = alarming;
        }

        @Override
        protected Object shown() {
            return description();
        }

        @Override
        protected String description() {
            return Messages.printable(value.get());
        }

        @Override
        protected void draw(Pen pen, double width, double height) {
            double indent = pen.width(getName(), Pen.Type.LABEL) + 6;
            pen.left(getName(), Pen.Type.LABEL, Tint.MUTED, 0, height / 2, width);
            Tint tint = alarming.getAsBoolean() ? Tint.ALERT : Tint.TEXT;
            pen.left(description(), Pen.Type.NUMBER, tint, indent, height / 2, width - indent);
        }
    }

    /** The latest notice. A click shows it whole, with those before it. */
    private final class Notices extends ControlWidget {
        Notices() {
            super(
                    StatusBar.this.studio,
                    Control.action("notices", "Notices", StatusBar.this::showNotices),
                    AccessibleRole.PUSH_BUTTON);
            Keys.bind(this, "SPACE, ENTER", StatusBar.this::showNotices);
        }

        @Override
        protected void press(Point2D at, int clicks) {}

        @Override
        protected void release(Point2D at) {
            showNotices();
        }

        @Override
        protected String description() {
            MidiLearn learn = studio.learn();
            int unread = studio.noticeCount() - noticesRead;
            return learn.learning()
                    .map(id -> "Move a MIDI controller for " + learn.nameOf(id) + ", or press Escape")
                    .orElse(
                            unread == 0
                                    ? ""
                                    : (unread > 1 ? "(" + unread + " notices)  " : "")
                                            + studio.notices().get(0));
        }

        @Override
        protected void drawControl(Pen pen, double width, double height) {
            if (description().isEmpty()) {
                pen.left(
                        "Play with the keys from A to P · right-click a control for MIDI learn · F1 for help",
                        Pen.Type.LABEL,
                        Tint.MUTED,
                        8,
                        height / 2,
                        width - 12);
            } else {
                pen.fill(Pen.dot(10, height / 2, 3), Tint.CARRIER);
                pen.left(description(), Pen.Type.LABEL, Tint.TEXT, 20, height / 2, width - 24);
            }
        }
    }

    private void showNotices() {
        noticesRead = studio.noticeCount();
        dialogs.tell("Notices", studio.notices().isEmpty() ? List.of("There are no notices.") : studio.notices());
    }
}
