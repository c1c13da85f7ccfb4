package org.qdcert;

/**
 * Makes the Vector API usable. Naming its module on the JVM's command line prints a warning and slows every start, so
 * qdcert.jar asks in its manifest for the right to load the module later, and only a run that wants it pays.
 */
public final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";
    private static final boolean AVAILABLE = load();

    private VectorModule() {}

    /** Call this before touching any class that uses the Vector API. The first call may take tens of milliseconds. */
    public static boolean isAvailable() {
        return AVAILABLE;
    }

    // The checker cannot know that the reflected method is static, and so takes no receiver.
    @SuppressWarnings("nullness:argument")
    private static boolean load() {
        if (ModuleLayer.boot().findModule(NAME).isPresent()) {
            return true;
        }
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return true;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
