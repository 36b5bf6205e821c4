/* The VST3 edit controller: the parameters, and those that stand for MIDI's controllers. */
#include <stdio.h>
#include <stdlib.h>

#include "vst3.h"

int controller_of(v3_param_id id) {
    if (id == LAST_PROGRAM_ID) return PROGRAM;
    return id >= FIRST_CONTROLLER_ID && id < LAST_PROGRAM_ID ? (int)id - FIRST_CONTROLLER_ID : -1;
}

static bool is_program(v3_param_id id) { return controller_of(id) % CONTROLLERS == PROGRAM; }

static int program_of(double share) { return share >= 1 ? PROGRAMS - 1 : share > 0 ? (int)(share * (PROGRAMS - 1) + 0.5) : 0; }

static double minimum(v3_param_id id) { return id < PARAMETERS ? parameters[id].minimum : 0; }

static double span(v3_param_id id) { return id < PARAMETERS ? parameters[id].maximum - minimum(id) : 127; }

double to_plain(v3_param_id id, double share) {
    /* The default must be exactly 0, also where a host keeps it as a float. */
    double plain = minimum(id) + share * span(id);
    return plain * plain < 1e-8 ? 0 : plain;
}

double to_share(v3_param_id id, double plain) {
    double share = (plain - minimum(id)) / span(id);
    return share > 1 ? 1 : share > 0 ? share : 0;
}

/* Where each controller rests. */
double default_share(v3_param_id id) {
    if (controller_of(id) < 0) return to_share(id, 0);
    int number = controller_of(id) % CONTROLLERS;
    if (number == BEND) return 8192.0 / 16383;
    if (number == 7 || number == 11 || (number >= 98 && number <= 101)) return 1;
    return number == 8 || number == 10 || (number >= 70 && number <= 79) ? 64.0 / 127 : 0;
}

/* The component has all the state. */
static v3_result no_state(void *self, struct v3_bstream **file) { return V3_OK; }

static int32_t get_parameter_count(void *self) { return ALL_PARAMETERS; }

static v3_result get_parameter_info(void *self, int32_t index, struct v3_param_info *info) {
    if (index < 0 || index >= get_parameter_count(self)) return V3_INVALID_ARG;
    v3_param_id id = (v3_param_id)(index < PARAMETERS ? index : FIRST_CONTROLLER_ID + index - PARAMETERS);
    int controller = controller_of(id);
    *info = (struct v3_param_info){.param_id = id, .default_normalised_value = default_share(id),
                                   .flags = controller < 0 ? V3_PARAM_CAN_AUTOMATE : V3_PARAM_IS_HIDDEN};
    char name[32];
    snprintf(name, sizeof name, "MIDI CC %d|%d", controller / CONTROLLERS + 1, controller % CONTROLLERS);
    if (is_program(id)) {
        snprintf(name, sizeof name, "Channel %d program", controller / CONTROLLERS + 1);
        info->flags = V3_PARAM_PROGRAM_CHANGE | V3_PARAM_IS_LIST | (id == LAST_PROGRAM_ID ? V3_PARAM_IS_HIDDEN : 0);
        info->step_count = PROGRAMS - 1;
        info->unit_id = controller / CONTROLLERS + 1;
    }
    widen(info->title, controller < 0 ? parameters[index].name : name);
    widen(info->short_title, controller < 0 ? parameters[index].name : name);
    widen(info->units, controller < 0 ? parameters[index].unit : "");
    return V3_OK;
}

static v3_result get_string(void *self, v3_param_id id, double share, v3_str_128 wide) {
    char text[32];
    snprintf(text, sizeof text, "%.1f", to_plain(id, share));
    if (is_program(id)) instance_program_name(PLUGIN(self, controller)->stream.instance, program_of(share), wide);
    else widen(wide, text);
    return V3_OK;
}

static bool has_name(struct plugin *self, int program, const int16_t *wanted) {
    int16_t name[NAME_LENGTH + 1];
    instance_program_name(self->stream.instance, program, name);
    int i = 0;
    while (name[i] && name[i] == wanted[i]) i++;
    return name[i] == wanted[i];
}

static v3_result get_value(void *self, v3_param_id id, int16_t *wide, double *share) {
    for (int program = 0; is_program(id) && program < PROGRAMS; program++) {
        *share = to_share(id, program);
        if (has_name(PLUGIN(self, controller), program, wide)) return V3_OK;
    }
    char text[32] = {0}, *end;
    for (size_t i = 0; i < sizeof text - 1 && wide[i]; i++) text[i] = (char)wide[i];
    *share = to_share(id, strtod(text, &end));
    return end == text ? V3_FALSE : V3_OK;
}

static double plain_of(void *self, v3_param_id id, double share) { return to_plain(id, share); }

static double share_of(void *self, v3_param_id id, double plain) { return to_share(id, plain); }

static double get_parameter(void *controller, v3_param_id id) {
    struct plugin *self = PLUGIN(controller, controller);
    if (is_program(id)) return to_share(id, instance_program(self->stream.instance, controller_of(id) / CONTROLLERS));
    return id < PARAMETERS ? self->shown[id] : controller_of(id) >= 0 ? self->controllers[controller_of(id)] : 0;
}

/* An unknown program reads as the first, so that one may be an echo. */
static void expect_program(struct plugin *self, int channel, int program) {
    if (program > 0 || instance_program(self->stream.instance, channel) != UNKNOWN_PROGRAM)
        instance_expect_program(self->stream.instance, channel, program);
}

static v3_result set_parameter(void *controller, v3_param_id id, double share) {
    struct plugin *self = PLUGIN(controller, controller);
    if (id < PARAMETERS) self->shown[id] = share;
    else if (is_program(id)) expect_program(self, controller_of(id) / CONTROLLERS, program_of(share));
    else if (controller_of(id) >= 0) self->controllers[controller_of(id)] = share;
    else return V3_INVALID_ARG;
    return V3_OK;
}

static v3_result set_component_handler(void *controller, struct v3_component_handler **handler) {
    struct plugin *self = PLUGIN(controller, controller);
    if (handler) (*handler)->ref(handler);
    if (self->handler) (*self->handler)->unref(self->handler);
    self->handler = handler;
    return V3_OK;
}

static v3_result terminate(void *self) { return set_component_handler(self, NULL); }

static struct v3_plugin_view **create_view(void *self, const char *name) {
    return name && !strcmp(name, "editor") ? view_new(PLUGIN(self, controller)) : NULL;
}

static v3_result get_assignment(void *self, int32_t bus, int16_t channel, int16_t number, v3_param_id *id) {
    if (bus != 0 || channel < 0 || channel >= CHANNELS || number < 0 || number >= CONTROLLERS) return V3_FALSE;
    *id = (v3_param_id)(FIRST_CONTROLLER_ID + channel * CONTROLLERS + number);
    return V3_TRUE;
}

DEFINE_UNKNOWN(controller)
DEFINE_UNKNOWN(mapping)

const struct v3_edit_controller controller_table = {
    UNKNOWN(controller), .initialize = plugin_initialize, .terminate = terminate, .set_component_state = no_state,
    .set_state = no_state, .get_state = no_state, .get_parameter_count = get_parameter_count,
    .get_parameter_info = get_parameter_info, .get_parameter_string_for_value = get_string,
    .get_parameter_value_for_string = get_value, .normalised_parameter_to_plain = plain_of,
    .plain_parameter_to_normalised = share_of, .get_parameter_normalised = get_parameter,
    .set_parameter_normalised = set_parameter, .set_component_handler = set_component_handler, .create_view = create_view};

const struct v3_midi_mapping mapping_table = {UNKNOWN(mapping), .get_midi_controller_assignment = get_assignment};
