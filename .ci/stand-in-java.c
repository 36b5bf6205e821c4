/* Stands in for Java in check-launchers: prints its arguments, and ends with status 7. JAVA_KIND may be old or no-zgc. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(int count, char **arguments) {
    const char *kind = getenv("JAVA_KIND");
    for (int i = 1; i < count; i++) {
        if (strstr(arguments[i], "live.options") && !strcmp(kind, "no-zgc")) {
            fputs("Error occurred during initialization of VM\n", stderr);
            return 1;
        }
        if (!strcmp(arguments[i], "-version")) {
            fprintf(stderr, "openjdk version \"%s\" 2025-04-15\n", strcmp(kind, "old") ? "17.0.15" : "1.8.0_452");
            return 0;
        }
    }
    for (int i = 1; i < count; i++) {
        printf("%s\n", arguments[i]);
    }
    return 7;
}
