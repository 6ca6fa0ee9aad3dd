/*
 * Runs a file on QuickJS. It knows nothing of JSX. QuickJS's own qjs cannot make realms, and
 * exits at a rejection even if a handler follows.
 *
 *   shell --module FILE
 *   shell --script FILE
 *   shell --test262 FILE   a script with createRealm(), where an unhandled rejection is no error
 *   shell --compile FILE   compiles a script, and does not run it
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "quickjs-libc.h"

static const char globals_source[] =
#include "shell-globals.h" /* made from shell-globals.ts */
    ;

/* A pending job does not keep its context alive, so all of them stay until the end. */
static JSContext **realms;
static int realm_count;

static JSContext *new_realm(JSRuntime *rt)
{
    realms = realloc(realms, (realm_count + 1) * sizeof(*realms));
    if (!realms || !(realms[realm_count] = JS_NewContext(rt)))
        abort();
    return realms[realm_count++];
}

static JSValue eval_script(JSContext *ctx, JSValueConst this_val, int argc, JSValueConst *argv)
{
    size_t len;
    const char *source = JS_ToCStringLen(ctx, &len, argv[0]);
    JSValue result;

    if (!source)
        return JS_EXCEPTION;
    result = JS_Eval(ctx, source, len, "script.js", JS_EVAL_TYPE_GLOBAL);
    JS_FreeCString(ctx, source);
    return result;
}

static JSValue create_realm(JSContext *ctx, JSValueConst this_val, int argc, JSValueConst *argv)
{
    JSContext *realm = new_realm(JS_GetRuntime(ctx));
    JSValue obj = JS_NewObject(ctx);

    JS_SetPropertyStr(ctx, obj, "global", JS_GetGlobalObject(realm));
    JS_SetPropertyStr(ctx, obj, "evalScript", JS_NewCFunction(realm, eval_script, "evalScript", 1));
    return obj;
}

static void track_rejection(JSContext *ctx, JSValueConst promise, JSValueConst reason,
                            JS_BOOL is_handled, void *tracker)
{
    JSValueConst args[] = { promise, reason, JS_NewBool(ctx, is_handled) };

    JS_FreeValue(ctx, JS_Call(ctx, *(JSValue *)tracker, JS_UNDEFINED, 3, args));
}

static JSValue exit_if_thrown(JSContext *ctx, JSValue result)
{
    if (JS_IsException(result)) {
        js_std_dump_error(ctx);
        exit(1);
    }
    return result;
}

/* Runs shell-globals.ts, and returns its trackRejection. */
static JSValue add_globals(JSContext *ctx)
{
    JSValue module, exports, tracker;
    JSModuleDef *def;

    js_init_module_std(ctx, "qjs:std");
    js_init_module_os(ctx, "qjs:os");
    js_std_add_helpers(ctx, -1, NULL);
    module = exit_if_thrown(ctx, JS_Eval(ctx, globals_source, strlen(globals_source), "<shell>",
                                         JS_EVAL_TYPE_MODULE | JS_EVAL_FLAG_COMPILE_ONLY));
    def = JS_VALUE_GET_PTR(module);
    JS_FreeValue(ctx, exit_if_thrown(ctx, js_std_await(ctx, JS_EvalFunction(ctx, module))));
    exports = JS_GetModuleNamespace(ctx, def);
    tracker = JS_GetPropertyStr(ctx, exports, "trackRejection");
    JS_FreeValue(ctx, exports);
    return tracker;
}

static JSValue compile_file(JSContext *ctx, const char *filename, int type)
{
    size_t len;
    char *source = (char *)js_load_file(ctx, &len, filename);
    JSValue code;

    if (!source) {
        perror(filename);
        exit(1);
    }
    code = JS_Eval(ctx, source, len, filename, type | JS_EVAL_FLAG_COMPILE_ONLY);
    js_free(ctx, source);
    return exit_if_thrown(ctx, code);
}

static void run_file(JSContext *ctx, const char *mode, const char *filename)
{
    JSRuntime *rt = JS_GetRuntime(ctx);
    int is_module = !strcmp(mode, "--module");
    JSValue tracker = add_globals(ctx), global = JS_GetGlobalObject(ctx), code, result;

    if (!strcmp(mode, "--test262"))
        JS_SetPropertyStr(ctx, global, "createRealm", JS_NewCFunction(ctx, create_realm, "", 0));
    else
        JS_SetHostPromiseRejectionTracker(rt, track_rejection, &tracker);
    code = compile_file(ctx, filename, is_module ? JS_EVAL_TYPE_MODULE : JS_EVAL_TYPE_GLOBAL);
    if (is_module)
        js_module_set_import_meta(ctx, code, 1, 1);
    /* What a module throws reaches the tracker. */
    result = exit_if_thrown(ctx, JS_EvalFunction(ctx, code));
    js_std_loop(ctx);
    if (is_module && JS_PromiseState(ctx, result) == JS_PROMISE_PENDING) {
        fprintf(stderr, "%s awaits a promise that never settles.\n", filename);
        exit(1);
    }
    JS_SetHostPromiseRejectionTracker(rt, NULL, NULL);
    JS_FreeValue(ctx, result);
    JS_FreeValue(ctx, global);
    JS_FreeValue(ctx, tracker);
}

int main(int argc, char **argv)
{
    JSRuntime *rt = JS_NewRuntime();
    JSContext *ctx = new_realm(rt);

    if (argc != 3) {
        fputs("Usage: shell --module|--script|--test262|--compile FILE\n", stderr);
        return 2;
    }
    /* A build without optimization has large frames. Linux gives a process 8 MB. */
    JS_SetMaxStackSize(rt, 6 << 20);
    js_std_init_handlers(rt);
    JS_SetModuleLoaderFunc(rt, NULL, js_module_loader, NULL);
    if (!strcmp(argv[1], "--compile"))
        JS_FreeValue(ctx, compile_file(ctx, argv[2], JS_EVAL_TYPE_GLOBAL));
    else
        run_file(ctx, argv[1], argv[2]);

    /* With everything freed, QuickJS's assertions and a sanitizer can see a leak. */
    js_std_free_handlers(rt);
    while (realm_count > 0)
        JS_FreeContext(realms[--realm_count]);
    free(realms);
    JS_FreeRuntime(rt);
    return 0;
}
