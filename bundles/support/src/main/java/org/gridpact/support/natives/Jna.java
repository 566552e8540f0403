package org.gridpact.support.natives;

import com.sun.jna.Callback;
import com.sun.jna.CallbackReference;
import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.internal.Cleaner;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;

/**
 * Reaches into a bundle's private copy of JNA for two things that its public face lacks: loading a
 * library without running {@code ldconfig} first, and doing without the cleaner thread, which would
 * keep the bundle's class loader alive after an update.
 */
public final class Jna {
  private static final int DEFAULT_FLAGS = -1;

  private Jna() {}

  public static long open(String library) {
    return call("open", new Class<?>[] {String.class, int.class}, library, DEFAULT_FLAGS);
  }

  public static Function function(long library, String name) {
    long address = call("findSymbol", new Class<?>[] {long.class, String.class}, library, name);
    return Function.getFunction(new Pointer(address));
  }

  /** A C function pointer that is valid for as long as the callback is reachable. */
  public static Pointer pointerTo(Callback callback) {
    Pointer pointer = CallbackReference.getFunctionPointer(callback);
    try {
      Field field = Cleaner.class.getDeclaredField("cleanerThread");
      field.setAccessible(true);
      // JNA frees the callback when its classes are unloaded, and nothing else is allocated.
      if (field.get(Cleaner.getCleaner()) instanceof Thread cleaner) {
        cleaner.interrupt();
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("JNA has changed: " + e, e);
    }
    return pointer;
  }

  private static long call(String name, Class<?>[] types, Object... arguments) {
    try {
      Method method = Native.class.getDeclaredMethod(name, types);
      method.setAccessible(true);
      return (Long) method.invoke(null, arguments);
    } catch (InvocationTargetException e) {
      throw new LinkageError(String.valueOf(e.getTargetException().getMessage()), e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("JNA has changed: " + e, e);
    }
  }
}
