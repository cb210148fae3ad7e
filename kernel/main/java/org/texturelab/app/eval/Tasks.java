package org.texturelab.app.eval;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Makes a task that a cell hands to an executor or a future keep that cell's {@link Origin},
 * whichever thread runs it. Public only so that code rewritten by {@link Instrumenter} can call it.
 */
public final class Tasks {
  private static final Pattern TAKERS =
      Pattern.compile(
          "java/util/concurrent/(\\w*(Executor|ExecutorService|CompletionService)"
              + "|ForkJoinPool|CompletableFuture|CompletionStage)");
  private static final Pattern TASKS =
      Pattern.compile("Ljava/(lang/Runnable|util/(concurrent/Callable|Collection|function/\\w+));");

  private record Carrier(Origin origin, Object task) implements InvocationHandler {
    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
        throws Throwable {
      if (method.getName().equals("equals") && arguments != null) {
        return task.equals(unwrap(arguments[0])); // so that a pool can still remove the task
      }
      Origin before = Origin.swap(origin);
      try {
        return method.invoke(task, arguments);
      } catch (InvocationTargetException e) {
        throw e.getTargetException();
      } finally {
        Origin.swap(before);
      }
    }
  }

  private Tasks() {}

  /** Whether the method with this owner and descriptor, as bytecode writes them, takes a task. */
  static boolean areTakenBy(String owner, String descriptor) {
    return TAKERS.matcher(owner).matches() && TASKS.matcher(descriptor).find();
  }

  /** Links a call of such a method, so that its tasks are wrapped on the way in. */
  public static CallSite link(
      MethodHandles.Lookup unused, String name, MethodType type, MethodHandle target)
      throws ReflectiveOperationException {
    MethodHandle wrap =
        MethodHandles.lookup()
            .findStatic(
                Tasks.class,
                "wrap",
                MethodType.methodType(Object.class, String.class, Class.class, Object.class));
    MethodHandle call = target.asType(type);
    for (int i = 0; i < type.parameterCount(); i++) {
      Class<?> parameter = type.parameterType(i);
      if (TASKS.matcher(parameter.descriptorString()).matches()) {
        MethodHandle filter = MethodHandles.insertArguments(wrap, 0, name, parameter);
        call =
            MethodHandles.filterArguments(
                call, i, filter.asType(MethodType.methodType(parameter, parameter)));
      }
    }
    return new ConstantCallSite(call);
  }

  private static @Nullable Object wrap(String method, Class<?> type, @Nullable Object task) {
    Origin origin = Origin.current();
    if (origin == null || task == null || mayBeCast(method, task)) {
      return task;
    }
    if (type == Collection.class) {
      return ((Collection<?>) task).stream().map(t -> wrap(method, Callable.class, t)).toList();
    }
    return Proxy.newProxyInstance(
        Tasks.class.getClassLoader(), new Class<?>[] {type}, new Carrier(origin, task));
  }

  /** A pool queues what it is to execute as it is, where a comparator may expect its class. */
  private static boolean mayBeCast(String method, Object task) {
    boolean named = !task.getClass().isSynthetic() && !task.getClass().isAnonymousClass();
    return task instanceof Future
        || task instanceof Comparable
        || (named && (method.equals("execute") || method.equals("remove")));
  }

  private static @Nullable Object unwrap(@Nullable Object task) {
    return task instanceof Proxy && Proxy.getInvocationHandler(task) instanceof Carrier carrier
        ? carrier.task()
        : task;
  }
}
