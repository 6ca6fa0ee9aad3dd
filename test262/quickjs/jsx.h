/* What quickjs.c uses of jsx.c. */

struct JSParseState;

/* Part of JSParseState, where it starts as zeros. See "Skimming ahead" in jsx.c. */
typedef struct JSXState {
    JSValue groups; /* what is known of each bracketed group, by the offset of its start */
    BOOL failed;
    JSValue error; /* if failed */
} JSXState;

static __exception int jsx_parse_primary(struct JSParseState *s);
static __exception int jsx_check_statement(struct JSParseState *s);
static BOOL jsx_may_begin(struct JSParseState *s);
static __exception int jsx_skip_group(struct JSParseState *s, int *pbits);
static int jsx_finish(struct JSParseState *s, int err);
