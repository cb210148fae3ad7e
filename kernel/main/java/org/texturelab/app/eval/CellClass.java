package org.texturelab.app.eval;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * A class that JShell compiled, as we load it. Its bytes name no other snippet's wrapper and no
 * place in its own, so compiling the same code again gives the same bytes.
 */
final class CellClass extends ClassVisitor {
  /** The class that JShell wraps a snippet in, with a dot or a slash. */
  static final Pattern WRAPPER = Pattern.compile("REPL[./]\\$JShell\\$\\d+[A-Z]*");

  /** How the names of a statement's lambdas begin. */
  static final String LAMBDA = "lambda$do_it";

  /** Added to the name of such a lambda's own code. The name alone calls its latest version. */
  static final String BODY = "$body";

  private static final int MAJOR_VERSION_OFFSET = 6;

  private final String name;
  private final String statement;
  private final List<Integer> lines = new ArrayList<>();
  private final byte[] bytes;

  /** The statement is a key that is the same whenever the same text is compiled. */
  CellClass(byte[] original, String statement) {
    super(Opcodes.ASM9, new ClassWriter(0));
    this.statement = statement;
    // ASM refuses class files newer than itself, though our edits do not depend on the version.
    short version = ByteBuffer.wrap(original).getShort(MAJOR_VERSION_OFFSET);
    var reader = new ClassReader(withVersion(original, (short) Opcodes.V17));
    name = reader.getClassName();
    reader.accept(this, 0);
    bytes = withVersion(((ClassWriter) getDelegate()).toByteArray(), version);
  }

  byte[] bytes() {
    return bytes;
  }

  /** The line of JShell's source for a line number of these bytes, which count from 1. */
  int sourceLine(int line) {
    return lines.get(line - 1);
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String method, String descriptor, String signature, String[] exceptions) {
    boolean lambda = method.startsWith(LAMBDA) && WRAPPER.matcher(name).matches();
    if (lambda) {
      forward(super.visitMethod(access, method, descriptor, null, exceptions), method, descriptor);
    }
    MethodVisitor code =
        super.visitMethod(
            access, lambda ? method + BODY : method, descriptor, signature, exceptions);
    return new MethodVisitor(Opcodes.ASM9, new Instrumenter(code, name)) {
      @Override
      public void visitLineNumber(int line, Label start) {
        lines.add(line);
        super.visitLineNumber(lines.size(), start);
      }
    };
  }

  private void forward(MethodVisitor code, String lambda, String descriptor) {
    int slots = 0;
    for (Type argument : Type.getArgumentTypes(descriptor)) {
      code.visitVarInsn(argument.getOpcode(Opcodes.ILOAD), slots);
      slots += argument.getSize();
    }
    String key = Links.calling(statement + lambda + BODY, descriptor);
    code.visitInvokeDynamicInsn("A variable", descriptor, Instrumenter.LINK, key);
    code.visitInsn(Type.getReturnType(descriptor).getOpcode(Opcodes.IRETURN));
    code.visitMaxs(Math.max(slots, 2), slots);
  }

  private static byte[] withVersion(byte[] classFile, short version) {
    byte[] copy = classFile.clone();
    ByteBuffer.wrap(copy).putShort(MAJOR_VERSION_OFFSET, version);
    return copy;
  }
}
