/*
 * JSX for QuickJS, written from spec.emu. hooks.ts includes this file in quickjs.c, after the
 * parser of statements. It emits the opcodes of object and array literals, so the interpreter
 * does not change. In a comment, "a b -- c" is the effect of the emitted code on the stack.
 */

/* ---- JSX Lexical Components ---- */

/* A JSXPunctuator is its own character. None of these tokens owns a value. */
enum {
    TOK_JSX_IDENTIFIER = TOK_OF + 1,
    TOK_JSX_STRING,
};

/* Returns -1 for invalid UTF-8, and then goes on by one byte. */
static int jsx_read_char(const uint8_t **pp)
{
    int c = **pp;

    if (c >= 0x80 && (c = unicode_from_utf8(*pp, UTF8_CHAR_LEN_MAX, pp)) >= 0)
        return c <= 0x10FFFF ? c : -1;
    (*pp)++;
    return c;
}

static BOOL jsx_is_line_terminator(int c)
{
    return c == '\n' || c == '\r' || c == CP_LS || c == CP_PS;
}

/* Skips WhiteSpace, LineTerminator and JSXComment. Stops at a comment that never ends. */
static const uint8_t *jsx_skip_space(const uint8_t *p, const uint8_t *end)
{
    for (;;) {
        const uint8_t *next = p;
        int c = jsx_read_char(&next);

        if (c == '/' && *next == '/') {
            while (next < end && !jsx_is_line_terminator(jsx_read_char(&next)))
                continue;
        } else if (c == '/' && *next == '*') {
            do {
                if (++next >= end)
                    return p;
            } while (next[0] != '*' || next[1] != '/');
            next += 2;
        } else if (c < 0 || !lre_is_space(c)) {
            return p;
        }
        p = next;
    }
}

/* InputElementJSXTag: the token at '*pp', or TOK_ERROR. Allocates nothing and never throws. */
static int jsx_scan_tag_token(const uint8_t **pp, const uint8_t *end)
{
    const uint8_t *p = *pp;
    int c = jsx_read_char(&p);

    switch (c) {
    case '<': case '>': case '/': case '=': case ':': case '.': case '{':
        *pp = p;
        return c;
    case '"': case '\'':
        p = memchr(p, c, end - p);
        if (!p)
            return TOK_ERROR;
        *pp = p + 1;
        return TOK_JSX_STRING;
    default:
        if (c < 0 || !lre_js_is_ident_first(c))
            return TOK_ERROR;
        do {
            *pp = p;
            c = jsx_read_char(&p);
        } while (c == '-' || (c >= 0 && lre_js_is_ident_next(c)));
        return TOK_JSX_IDENTIFIER;
    }
}

/* next_token() for InputElementJSXTag. The current token must own no value. */
static void jsx_next_tag_token(JSParseState *s)
{
    s->token.ptr = s->buf_ptr = jsx_skip_space(s->buf_ptr, s->buf_end);
    s->token.val = jsx_scan_tag_token(&s->buf_ptr, s->buf_end);
}

/* Unlike js_parse_expect(), reads no further: the caller knows the goal for what follows. */
static __exception int jsx_check_token(JSParseState *s, int tok)
{
    if (s->token.val == tok)
        return 0;
    if (tok == TOK_JSX_IDENTIFIER)
        return js_parse_error(s, "expecting a JSX name");
    return js_parse_error(s, "expecting '%c'", tok);
}

/* ---- Text and Quoted Values ---- */

static const struct {
    char name[9];
    uint16_t code_point;
} jsx_named_references[] = {
#include "jsx-references.h" /* made from the table in spec.emu */
};

/* JSXReferencedCodePoint of the text after a '&'. If there is one, '*pp' moves past the ';'.
   Otherwise returns -1. No reference holds a character that ends a text, a line or a string. */
static int jsx_referenced_code_point(const uint8_t **pp)
{
    const uint8_t *p = *pp, *digits;
    int i, radix, value = 0;

    if (*p != '#') {
        for (i = 0; i < countof(jsx_named_references); i++) {
            const char *name = jsx_named_references[i].name, *rest;
            if (*name == *p && strstart((const char *)p, name, &rest) && *rest == ';') {
                *pp = (const uint8_t *)rest + 1;
                return jsx_named_references[i].code_point;
            }
        }
        return -1;
    }
    radix = p[1] == 'x' ? 16 : 10;
    digits = p + (radix == 16 ? 2 : 1);
    for (p = digits; to_digit(*p) < radix; p++) {
        value = value * radix + to_digit(*p);
        if (value > 0x10FFFF)
            return -1;
    }
    if (p == digits || *p != ';')
        return -1;
    *pp = p + 1;
    return value;
}

/* DecodeJSXCharacterReferences, with the line breaks of JSXStringValue. */
static __exception int jsx_decode(JSParseState *s, StringBuffer *b,
                                  const uint8_t *p, const uint8_t *end)
{
    while (p < end) {
        int referenced, c = jsx_read_char(&p);

        if (c < 0)
            return js_parse_error_pos(s, p - 1, "invalid UTF-8 sequence");
        if (c == '\r') {
            p += *p == '\n';
            c = '\n';
        } else if (c == '&' && (referenced = jsx_referenced_code_point(&p)) >= 0) {
            c = referenced;
        }
        if (string_buffer_putc(b, c))
            return -1;
    }
    return 0;
}

/* JSXTextValue. No reference spans two lines, so each line is decoded as TrimJSXText keeps it. */
static __exception int jsx_trim_and_decode(JSParseState *s, StringBuffer *b,
                                           const uint8_t *p, const uint8_t *end)
{
    while (p < end) {
        const uint8_t *line = p, *line_end;

        do {
            line_end = p;
        } while (p < end && !jsx_is_line_terminator(jsx_read_char(&p)));
        if (line_end < end) {
            while (line_end > line && (line_end[-1] == ' ' || line_end[-1] == '\t'))
                line_end--;
            while (*p == ' ' || *p == '\t')
                p++;
        }
        if (line == line_end)
            continue;
        if ((b->len > 0 && string_buffer_putc8(b, ' ')) || jsx_decode(s, b, line, line_end))
            return -1;
    }
    return 0;
}

static JSValue jsx_string_value(JSParseState *s, const uint8_t *p, const uint8_t *end,
                                BOOL is_text)
{
    StringBuffer b;

    if (string_buffer_init(s->ctx, &b, 0))
        return JS_EXCEPTION;
    if (is_text ? jsx_trim_and_decode(s, &b, p, end) : jsx_decode(s, &b, p, end)) {
        string_buffer_free(&b);
        return JS_EXCEPTION;
    }
    return string_buffer_end(&b);
}

/* Frees 'str', which may be JS_EXCEPTION. */
static __exception int jsx_emit_string(JSParseState *s, JSValue str)
{
    int ret = JS_IsException(str) ? -1 : emit_push_const(s, str, TRUE);

    JS_FreeValue(s->ctx, str);
    return ret;
}

/* ---- Names and Tags ---- */

/* Reads a JSXElementName or a JSXAttributeName. Returns its JSXNameString, to be freed. */
static char *jsx_parse_name(JSParseState *s, BOOL allow_member)
{
    DynBuf name;
    int separator = 0;

    js_dbuf_init(s->ctx, &name);
    for (;;) {
        if (jsx_check_token(s, TOK_JSX_IDENTIFIER))
            goto fail;
        dbuf_put(&name, s->token.ptr, s->buf_ptr - s->token.ptr);
        jsx_next_tag_token(s);
        if (!(s->token.val == ':' && !separator) &&
            !(s->token.val == '.' && separator != ':' && allow_member))
            break;
        separator = s->token.val;
        dbuf_putc(&name, separator);
        jsx_next_tag_token(s);
    }
    dbuf_putc(&name, '\0');
    if (!dbuf_error(&name))
        return (char *)name.buf;
    JS_ThrowOutOfMemory(s->ctx);
 fail:
    dbuf_free(&name);
    return NULL;
}

/* The early errors of JSXMemberBase are those of an IdentifierReference, so the engine's own
   lexer says which words are reserved here. */
static BOOL jsx_is_reference(JSParseState *s, JSAtom name)
{
    JSToken current = s->token;
    int tok;

    s->token.val = TOK_IDENT;
    s->token.u.ident.atom = name;
    s->token.u.ident.has_escape = FALSE;
    update_token_ident(s);
    tok = s->token.val;
    s->token = current;
    if (name == JS_ATOM_arguments)
        return s->cur_func->arguments_allowed;
    return tok == TOK_IDENT || tok == TOK_THIS;
}

/* JSXTagEvaluation: -- tag */
static __exception int jsx_emit_tag(JSParseState *s, const char *name, const uint8_t *ptr)
{
    BOOL is_member = strchr(name, '.') != NULL, has_hyphen = strchr(name, '-') != NULL;
    BOOL is_lowercase = *name >= 'a' && *name <= 'z' && strcmp(name, "this") != 0;
    const char *part;
    int len;

    if (!is_member && (has_hyphen || is_lowercase || strchr(name, ':')))
        return jsx_emit_string(s, JS_NewString(s->ctx, name));
    if (has_hyphen)
        return js_parse_error_pos(s, ptr, "a JSX member name cannot contain '-'");
    emit_source_pos(s, ptr);
    for (part = name;; part += len + 1) {
        JSAtom atom;

        len = strcspn(part, ".");
        atom = JS_NewAtomLen(s->ctx, part, len);
        if (atom == JS_ATOM_NULL)
            return -1;
        /* From here on the byte code owns the atom. */
        emit_op(s, part == name ? OP_scope_get_var : OP_get_field);
        emit_u32(s, atom);
        if (part == name) {
            emit_u16(s, atom == JS_ATOM_this ? 0 : s->cur_func->scope_level);
            if (!jsx_is_reference(s, atom))
                return js_parse_error_pos(s, ptr, "'%.*s' cannot begin a JSX name here", len, name);
        }
        if (!part[len])
            return 0;
    }
}

/* ---- Attributes ---- */

static __exception int jsx_parse_element(JSParseState *s);

/* Reads an AssignmentExpression, and stops at the '}' that follows: -- value */
static __exception int jsx_parse_to_brace(JSParseState *s)
{
    return js_parse_assign_expr(s) || jsx_check_token(s, '}');
}

/* Defines the value under 'name'. An anonymous function gets that name: obj value -- obj */
static __exception int jsx_emit_define(JSParseState *s, const char *name)
{
    JSAtom atom = JS_NewAtom(s->ctx, name);

    if (atom == JS_ATOM_NULL)
        return -1;
    set_object_name(s, atom);
    emit_op(s, OP_define_field);
    emit_u32(s, atom);
    return 0;
}

/* Reads what follows the name of an attribute: -- value */
static __exception int jsx_parse_attribute_value(JSParseState *s)
{
    int ret;

    if (s->token.val != '=') {
        emit_op(s, OP_push_true);
        return 0;
    }
    jsx_next_tag_token(s);
    if (s->token.val == TOK_JSX_STRING) {
        ret = jsx_emit_string(s, jsx_string_value(s, s->token.ptr + 1, s->buf_ptr - 1, FALSE));
    } else if (s->token.val == '{') {
        ret = next_token(s) || jsx_parse_to_brace(s);
    } else if (s->token.val == '<') {
        jsx_next_tag_token(s);
        ret = jsx_parse_element(s);
    } else {
        ret = js_parse_error(s, "expecting a quoted value, '{' or a JSX element");
    }
    if (!ret)
        jsx_next_tag_token(s);
    return ret;
}

/* JSXAttributeEvaluation: obj -- obj */
static __exception int jsx_parse_attributes(JSParseState *s)
{
    for (;;) {
        if (s->token.val == TOK_JSX_IDENTIFIER) {
            char *name = jsx_parse_name(s, FALSE);
            int ret = !name || jsx_parse_attribute_value(s) || jsx_emit_define(s, name);

            js_free(s->ctx, name);
            if (ret)
                return -1;
        } else if (s->token.val == '{') {
            if (next_token(s))
                return -1;
            if (s->token.val != TOK_ELLIPSIS)
                return js_parse_error(s, "expecting '...'");
            if (next_token(s) || jsx_parse_to_brace(s))
                return -1;
            /* The operand holds the depths of the target, the source and the keys to leave out. */
            emit_op(s, OP_null);
            emit_op(s, OP_copy_data_properties);
            emit_u8(s, 2 | 1 << 2);
            emit_op(s, OP_drop);
            emit_op(s, OP_drop);
            jsx_next_tag_token(s);
        } else {
            return 0;
        }
    }
}

/* ---- Children ---- */

/* A single pass cannot know whether a child is the only one. So children wait on the stack, and
   only a spread or a long list replaces them by an array and its next index. */
typedef struct JSXChildren {
    int waiting;
    BOOL in_array;
} JSXChildren;

#define JSX_MAX_WAITING 32

static void jsx_begin_child(JSParseState *s, JSXChildren *children, BOOL is_spread)
{
    if (!children->in_array && (is_spread || children->waiting == JSX_MAX_WAITING)) {
        emit_op(s, OP_array_from);
        emit_u16(s, children->waiting);
        emit_op(s, OP_push_i32);
        emit_u32(s, children->waiting);
        children->in_array = TRUE;
    }
}

static void jsx_end_child(JSParseState *s, JSXChildren *children, BOOL is_spread)
{
    if (!children->in_array) {
        children->waiting++;
    } else if (is_spread) {
        emit_op(s, OP_append);
    } else {
        emit_op(s, OP_define_array_el);
        emit_op(s, OP_inc);
    }
}

/* InputElementJSXChild: reads a JSXText if there is one, and then the '<' or '{' after it. */
static __exception int jsx_parse_text(JSParseState *s, JSXChildren *children)
{
    const uint8_t *p = s->buf_ptr;
    JSValue text;

    while (p < s->buf_end && *p != '<' && *p != '>' && *p != '{' && *p != '}')
        p++;
    if (p == s->buf_end)
        return js_parse_error_pos(s, p, "expecting a closing JSX tag");
    if (*p == '>' || *p == '}')
        return js_parse_error_pos(s, p, "unexpected '%c' in JSX text: write {\"%c\"}", *p, *p);
    text = jsx_string_value(s, s->buf_ptr, p, TRUE);
    s->token.val = *p;
    s->token.ptr = p;
    s->buf_ptr = p + 1;
    if (JS_IsEmptyString(text)) {
        JS_FreeValue(s->ctx, text);
        return 0;
    }
    jsx_begin_child(s, children, FALSE);
    if (jsx_emit_string(s, text))
        return -1;
    jsx_end_child(s, children, FALSE);
    return 0;
}

/* JSXChildrenEvaluation. Stops at the '/' of the closing tag: obj -- obj */
static __exception int jsx_parse_children(JSParseState *s)
{
    JSXChildren children = { 0, FALSE };

    for (;;) {
        BOOL is_element, is_spread;

        if (jsx_parse_text(s, &children))
            return -1;
        is_element = s->token.val == '<';
        if (is_element)
            jsx_next_tag_token(s);
        else if (next_token(s))
            return -1;
        if (is_element && s->token.val == '/')
            break;
        if (s->token.val == '}')
            continue;
        is_spread = s->token.val == TOK_ELLIPSIS;
        if (is_spread && next_token(s))
            return -1;
        jsx_begin_child(s, &children, is_spread);
        if (is_element ? jsx_parse_element(s) : jsx_parse_to_brace(s))
            return -1;
        jsx_end_child(s, &children, is_spread);
    }
    if (children.in_array) {
        emit_op(s, OP_drop);
    } else if (children.waiting == 0) {
        return 0;
    } else if (children.waiting > 1) {
        emit_op(s, OP_array_from);
        emit_u16(s, children.waiting);
    }
    return jsx_emit_define(s, "children");
}

/* ---- JSX Initializer ---- */

/* Reads the name of a tag. That of a fragment is empty. */
static char *jsx_parse_tag_name(JSParseState *s)
{
    return s->token.val == '>' ? js_strdup(s->ctx, "") : jsx_parse_name(s, TRUE);
}

/* Reads from the '/' of a closing tag to the token after its name. */
static __exception int jsx_parse_closing_name(JSParseState *s, const char *opening_name)
{
    const uint8_t *ptr;
    char *name;
    int ret = 0;

    jsx_next_tag_token(s);
    ptr = s->token.ptr;
    name = jsx_parse_tag_name(s);
    if (!name)
        return -1;
    if (strcmp(name, opening_name) != 0)
        ret = js_parse_error_pos(s, ptr, "expecting '</%s>'", opening_name);
    js_free(s->ctx, name);
    return ret;
}

/* Reads a JSXElement or a JSXFragment, from the token after its '<' to its last '>': -- obj */
static __exception int jsx_parse_element(JSParseState *s)
{
    const uint8_t *ptr = s->token.ptr;
    char *name;
    int ret = -1;

    if (js_check_stack_overflow(s->ctx->rt, 0))
        return js_parse_error(s, "stack overflow");
    name = jsx_parse_tag_name(s);
    if (!name)
        return -1;
    if (*name ? jsx_emit_tag(s, name, ptr) : jsx_emit_string(s, JS_NewString(s->ctx, "")))
        goto done;
    emit_op(s, OP_object);
    if (jsx_parse_attributes(s))
        goto done;
    if (s->token.val == '/')
        jsx_next_tag_token(s);
    else if (jsx_check_token(s, '>') || jsx_parse_children(s) || jsx_parse_closing_name(s, name))
        goto done;
    /* The tag is evaluated first and defined last. */
    emit_op(s, OP_swap);
    emit_op(s, OP_define_field);
    emit_atom(s, JS_ATOM_Symbol_jsx);
    ret = jsx_check_token(s, '>');
 done:
    js_free(s->ctx, name);
    return ret;
}

/* PrimaryExpression : JSXElement or JSXFragment */
static __exception int jsx_parse_primary(JSParseState *s)
{
    jsx_next_tag_token(s);
    if (jsx_parse_element(s) || next_token(s))
        return -1;
    /* The early error of RelationalExpression: here a '<' can be nothing but its operator. */
    if (s->token.val == '<')
        return js_parse_error(s, "unexpected '<' after JSX: wrap adjacent elements in <>...</>");
    return 0;
}

/* The early error of an ExpressionStatement, which keeps markup from running as a script. */
static __exception int jsx_check_statement(JSParseState *s)
{
    if (s->cur_func->is_eval && s->cur_func->eval_type == JS_EVAL_TYPE_GLOBAL)
        return js_parse_error(s, "outside functions, a script's statement cannot begin with JSX");
    return 0;
}

/* ---- Skimming ahead ----
 *
 * QuickJS emits code as it parses, so it must know at an opening bracket whether the group is a
 * parameter list, a pattern or the head of a for-in loop. js_parse_skip_parens_token() finds out
 * by counting brackets in a stream of tokens, which the text of JSX would derail: <p>:)</p>.
 *
 * Only a parser can tell whether a '<' begins JSX: it depends on 'await' and 'yield' in nested
 * functions, on what a '}' closed, and on inserted semicolons. So the skim does not guess. It goes
 * on if the text after the '<' cannot be a tag. Otherwise the real parser reads the whole group,
 * into a function that is thrown away, and tells where the group ends.
 */

/* FALSE only if the current '<' cannot begin JSX: the tokens of a tag run to a '>', '{' or '<'. */
static BOOL jsx_may_begin(JSParseState *s)
{
    const uint8_t *p = s->buf_ptr;
    int tok;

    do {
        p = jsx_skip_space(p, s->buf_end);
        tok = jsx_scan_tag_token(&p, s->buf_end);
    } while (tok != '>' && tok != '{' && tok != '<' && tok != TOK_ERROR);
    return tok != TOK_ERROR;
}

/* Each reading of a group stops after its closing bracket, and returns SKIP_ bits or -1. */
typedef int JSXReading(JSParseState *s);

static int jsx_read_expression(JSParseState *s)
{
    if (s->token.val == '(')
        return js_parse_expr_paren(s);
    return s->token.val == '[' ? js_parse_array_literal(s) : js_parse_object_literal(s);
}

/* Every binding pattern is an assignment pattern too. */
static int jsx_read_pattern(JSParseState *s)
{
    return js_parse_destructuring_element(s, 0, FALSE, TRUE, TRUE, FALSE, FALSE) < 0 ? -1 : 0;
}

static BOOL jsx_ends_list_item(int tok)
{
    return tok == ')' || tok == ',' || tok == ';' || tok == TOK_IN || tok == TOK_OF;
}

/* Parameters, arguments and the head of a for statement are all lists of expressions and
   patterns. Whether the list is well formed is for the parse that follows to say. */
static int jsx_read_list(JSParseState *s)
{
    int tok, bits = 0;

    do {
        int starts_let;

        if (s->token.val == ';')
            bits = SKIP_HAS_SEMI;
        if (next_token(s) || (starts_let = is_let(s, DECL_MASK_OTHER)) < 0)
            return -1;
        tok = s->token.val;
        if (starts_let || tok == TOK_LET || tok == TOK_CONST || tok == TOK_VAR ||
            tok == TOK_ELLIPSIS) {
            if (next_token(s))
                return -1;
            tok = s->token.val;
        }
        if ((tok == '[' || tok == '{') &&
            jsx_ends_list_item(js_parse_skip_parens_token(s, NULL, FALSE))) {
            if (jsx_skip_group(s, NULL) || next_token(s))
                return -1;
        } else if (!jsx_ends_list_item(tok) && js_parse_assign_expr(s)) {
            return -1;
        }
        tok = token_is_pseudo_keyword(s, JS_ATOM_of) ? TOK_OF : s->token.val;
    } while (tok != ')' && jsx_ends_list_item(tok));
    return js_parse_expect(s, ')') ? -1 : bits;
}

/* Reads the group at 'start' in the context of the current function, but emits nothing there. */
static int jsx_try_reading(JSParseState *s, const JSParsePos *start, JSXReading *read)
{
    JSFunctionDef *fd = s->cur_func, *scratch;
    int ret;

    scratch = js_new_function_def(s->ctx, fd->parent, FALSE, FALSE, s->filename, start->ptr,
                                  &s->get_line_col_cache);
    if (!scratch)
        return -1;
    scratch->js_mode = fd->js_mode;
    scratch->func_kind = fd->func_kind;
    scratch->func_type = fd->func_type;
    scratch->in_function_body = fd->in_function_body;
    scratch->new_target_allowed = fd->new_target_allowed;
    scratch->super_call_allowed = fd->super_call_allowed;
    scratch->super_allowed = fd->super_allowed;
    scratch->arguments_allowed = fd->arguments_allowed;
    s->cur_func = scratch;
    ret = js_parse_seek_token(s, start) ? -1 : read(s);
    s->cur_func = fd;
    js_free_function_def(s->ctx, scratch);
    return ret;
}

/* Reads the group at the current token as an expression, or else as what binds names. If it is
   neither, the program is invalid, and the error of the reading that got further is thrown. */
static int jsx_read_group(JSParseState *s)
{
    JSXReading *other_reading = s->token.val == '(' ? jsx_read_list : jsx_read_pattern;
    const uint8_t *first_error_ptr;
    JSValue first_error;
    JSParsePos start;
    int bits;

    js_parse_get_pos(s, &start);
    bits = jsx_try_reading(s, &start, jsx_read_expression);
    if (bits >= 0 || s->jsx.failed)
        return bits;
    first_error = JS_GetException(s->ctx);
    first_error_ptr = s->token.ptr;
    bits = jsx_try_reading(s, &start, other_reading);
    if (bits < 0 && s->token.ptr <= first_error_ptr)
        JS_Throw(s->ctx, first_error);
    else
        JS_FreeValue(s->ctx, first_error);
    return bits;
}

/* Moves from an opening bracket to its closing bracket. Each group is read once, or nested groups
   would take exponential time. */
static __exception int jsx_skip_group(JSParseState *s, int *pbits)
{
    JSContext *ctx = s->ctx;
    uint32_t key = s->token.ptr - s->buf_start;
    JSValue known;
    int64_t entry; /* the offset of the closing bracket, above the SKIP_ bits */
    int bits;

    if (s->jsx.failed)
        return -1;
    if (!JS_IsObject(s->jsx.groups) &&
        JS_IsException(s->jsx.groups = JS_NewObjectProto(ctx, JS_NULL)))
        goto fail;
    known = JS_GetPropertyUint32(ctx, s->jsx.groups, key);
    if (JS_IsUndefined(known)) {
        if ((bits = jsx_read_group(s)) < 0)
            goto fail;
        known = JS_NewInt64(ctx, (int64_t)(s->last_ptr - 1 - s->buf_start) << 8 | bits);
        if (JS_SetPropertyUint32(ctx, s->jsx.groups, key, known) < 0)
            goto fail;
    }
    if (JS_ToInt64(ctx, &entry, known))
        goto fail;
    /* These two only make the caller provide for a rest element and for a default value. */
    if (pbits)
        *pbits = (entry & 0xff) | SKIP_HAS_ELLIPSIS | SKIP_HAS_ASSIGNMENT;
    s->buf_ptr = s->buf_start + (entry >> 8);
    return next_token(s);
 fail:
    /* The callers of the skim ignore its errors, so jsx_finish() throws this one again. */
    if (!s->jsx.failed)
        s->jsx.error = JS_GetException(ctx);
    s->jsx.failed = TRUE;
    return -1;
}

/* Takes and returns the result of js_parse_program(). */
static int jsx_finish(JSParseState *s, int err)
{
    if (JS_IsObject(s->jsx.groups))
        JS_FreeValue(s->ctx, s->jsx.groups);
    if (!s->jsx.failed)
        return err;
    JS_Throw(s->ctx, s->jsx.error);
    return -1;
}
