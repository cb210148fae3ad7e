package org.texturelab.app.eval;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Adds {@link Checkpoints} to a cell's classes. That is the only way to end {@code while (true) {}}
 * on every JDK: {@code Thread.stop} is unsafe on 17 and gone from 20. Also passes what they hand to
 * executors through {@link Tasks}, and their use of other snippets through {@link Links}.
 */
final class Instrumenter extends MethodVisitor {
  private static final String CHECKPOINTS = Type.getInternalName(Checkpoints.class);
  private static final Handle LINK_TASKS = bootstrap(Tasks.class, MethodHandle.class);

  /** The bootstrap method that takes a key of {@link Links}. */
  static final Handle LINK = bootstrap(Links.class, String.class);

  private final Set<Label> passed = new HashSet<>();
  private final String className;

  Instrumenter(MethodVisitor next, String className) {
    super(Opcodes.ASM9, next);
    this.className = className;
  }

  private static Handle bootstrap(Class<?> owner, Class<?> argument) {
    var type =
        MethodType.methodType(
            CallSite.class, MethodHandles.Lookup.class, String.class, MethodType.class, argument);
    return new Handle(
        Opcodes.H_INVOKESTATIC,
        Type.getInternalName(owner),
        "link",
        type.descriptorString(),
        false);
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
  public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
    if (!isOtherSnippet(owner) || Variables.isResult(name)) {
      super.visitFieldInsn(opcode, owner, name, descriptor);
    } else if (opcode == Opcodes.GETSTATIC) {
      super.visitInvokeDynamicInsn(name, "()" + descriptor, LINK, Links.reading(name));
    } else {
      super.visitMethodInsn(Opcodes.INVOKESTATIC, CHECKPOINTS, "beforeAssignment", "()V", false);
      super.visitInvokeDynamicInsn(name, "(" + descriptor + ")V", LINK, Links.writing(name));
    }
  }

  @Override
  public void visitMethodInsn(
      int opcode, String owner, String name, String descriptor, boolean isInterface) {
    if (opcode == Opcodes.INVOKESTATIC && isOtherSnippet(owner)) {
      super.visitInvokeDynamicInsn(name, descriptor, LINK, Links.calling(name, descriptor));
      return;
    }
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

  private boolean isOtherSnippet(String owner) {
    return CellClass.WRAPPER.matcher(owner).matches() && !(className + "$").startsWith(owner + "$");
  }

  private void poll() {
    super.visitMethodInsn(Opcodes.INVOKESTATIC, CHECKPOINTS, "poll", "()V", false);
  }
}
