#include "outbox.h"

#include <string.h>

bool outbox_add(struct outbox *self, enum kind kind, const void *content, uint32_t length) {
    struct header header = {kind, length};
    if (self->length + sizeof header + length > sizeof self->bytes) return false;
    memcpy(self->bytes + self->length, &header, sizeof header);
    if (length) memcpy(self->bytes + self->length + sizeof header, content, length);
    self->length += sizeof header + length;
    return true;
}

void outbox_add_await(struct outbox *self) {
    if (!self->open_answer && outbox_add(self, AWAIT, &(uint32_t){0}, sizeof(uint32_t))) self->open_answer = self->length - sizeof(uint32_t);
}

void outbox_affirm_await(struct outbox *self) {
    if (self->open_answer) memcpy(self->bytes + self->open_answer, &(uint32_t){1}, sizeof(uint32_t));
}

ptrdiff_t outbox_send(struct outbox *self, line_id line) {
    ptrdiff_t sent = self->length ? line_send(line, self->bytes, self->length) : 0;
    if (sent > 0) {
        memmove(self->bytes, self->bytes + sent, self->length -= (size_t)sent);
        self->open_answer = 0;
    }
    return sent;
}

void outbox_keep_lasting(struct outbox *self) {
    size_t end = self->length;
    outbox_clear(self);
    struct header header;
    for (size_t at = 0; at < end; at += sizeof header + header.length) {
        memcpy(&header, self->bytes + at, sizeof header);
        if (header.kind == CHOICE || (header.kind == MIDI && self->bytes[at + sizeof header] >= 0xB0)) {
            memmove(self->bytes + self->length, self->bytes + at, sizeof header + header.length);
            self->length += sizeof header + header.length;
        }
    }
}

void outbox_clear(struct outbox *self) { self->length = self->open_answer = 0; }
