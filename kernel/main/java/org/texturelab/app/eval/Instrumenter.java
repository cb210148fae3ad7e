package org.texturelab.app.eval;

import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Adds {@link Checkpoints} to a cell's classes. That is the only way to end {@code while (true) {}}
 * on every JDK: {@code Thread.stop} is unsafe on 17 and gone from 20. Also passes what they hand to
 * executors through {@link Tasks}.
 */
final class Instrumenter extends MethodVisitor {
  private static final String CHECKPOINTS = Type.getInternalName(Checkpoints.class);
  private static final Handle LINK_TASKS =
      new Handle(
          Opcodes.H_INVOKESTATIC,
          Type.getInternalName(Tasks.class),
          "link",
          "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;"
              + "Ljava/lang/invoke/MethodHandle;)Ljava/lang/invoke/CallSite;",
          false);
  private static final int MAJOR_VERSION_OFFSET = 6;

  private final Set<Label> passed = new HashSet<>();

  private Instrumenter(MethodVisitor next) {
    super(Opcodes.ASM9, next);
  }

  static byte[] instrument(byte[] original) {
    // ASM refuses class files newer than itself, though our edits do not depend on the version.
    short version = ByteBuffer.wrap(original).getShort(MAJOR_VERSION_OFFSET);
    var writer = new ClassWriter(0);
    var visitor =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            return new Instrumenter(
                super.visitMethod(access, name, descriptor, signature, exceptions));
          }
        };
    new ClassReader(withVersion(original, (short) Opcodes.V17)).accept(visitor, 0);
    return withVersion(writer.toByteArray(), version);
  }

  private static byte[] withVersion(byte[] classFile, short version) {
    byte[] copy = classFile.clone();
    ByteBuffer.wrap(copy).putShort(MAJOR_VERSION_OFFSET, version);
    return copy;
  }

  @Override
  public void visitCode() {
    super.visitCode();
    poll();
  }

  @Override
  public void visitLabel(Label label) {
    passed.add(label);
    super.visitLabel(label);
  }

  @Override
  public void visitJumpInsn(int opcode, Label target) {
    if (passed.contains(target)) {
      poll();
    }
    super.visitJumpInsn(opcode, target);
  }

  @Override
  public void visitMethodInsn(
      int opcode, String owner, String name, String descriptor, boolean isInterface) {
    if (owner.equals("java/lang/Runtime") && (name.equals("exit") || name.equals("halt"))) {
      super.visitMethodInsn(
          Opcodes.INVOKESTATIC, CHECKPOINTS, "exit", "(Ljava/lang/Runtime;I)V", false);
      return;
    }
    if (opcode != Opcodes.INVOKESPECIAL && Tasks.areTakenBy(owner, descriptor)) {
      int kind =
          switch (opcode) {
            case Opcodes.INVOKESTATIC -> Opcodes.H_INVOKESTATIC;
            case Opcodes.INVOKEINTERFACE -> Opcodes.H_INVOKEINTERFACE;
            default -> Opcodes.H_INVOKEVIRTUAL;
          };
      String receiver = opcode == Opcodes.INVOKESTATIC ? "" : "L" + owner + ";";
      super.visitInvokeDynamicInsn(
          name,
          "(" + receiver + descriptor.substring(1),
          LINK_TASKS,
          new Handle(kind, owner, name, descriptor, isInterface));
      return;
    }
    boolean exits = owner.equals("java/lang/System") && name.equals("exit");
    super.visitMethodInsn(opcode, exits ? CHECKPOINTS : owner, name, descriptor, isInterface);
  }

  private void poll() {
    super.visitMethodInsn(Opcodes.INVOKESTATIC, CHECKPOINTS, "poll", "()V", false);
  }
}
