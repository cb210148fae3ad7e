package org.texturelab.app.release;

import com.sun.source.util.JavacTask;
import io.github.spencerpark.jupyter.kernel.magic.registry.Magics;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.texturelab.app.cli.Main;
import org.texturelab.app.eval.CellOutput;
import org.texturelab.app.eval.Evaluator;
import org.texturelab.app.ijava.Functions;
import org.texturelab.app.ijava.NotebookKernel;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What users can write against the TextureLab on the class path, one fact a line. A compatible
 * change only adds lines. The exception is a line with {@link #DEMANDS}, which binds the user.
 *
 * <p>This file needs only the JDK and texturelab.jar, so that it can be run on a release.
 */
public final class Signatures {
  static final String DEMANDS = " demands ";

  // All that cells can reach of the application.
  private static final Set<String> FOR_CELLS =
      Set.of(Functions.class.getName(), NotebookKernel.class.getName());

  private final SortedSet<String> lines = new TreeSet<>();
  private final Elements elements;
  private final Types types;

  private Signatures(JavacTask compiler) {
    elements = compiler.getElements();
    types = compiler.getTypes();
  }

  public static void main(String[] arguments) throws Exception {
    System.out.writeBytes((String.join("\n", current()) + "\n").getBytes(StandardCharsets.UTF_8));
    System.out.flush();
  }

  static SortedSet<String> current() throws IOException, ReflectiveOperationException {
    var compiler = ToolProvider.getSystemJavaCompiler();
    try (var files = compiler.getStandardFileManager(null, null, null)) {
      var task = compiler.getTask(null, files, null, List.of("-proc:none"), null, null);
      var found = new Signatures((JavacTask) task);
      var classes = Set.of(JavaFileObject.Kind.CLASS);
      for (var file : files.list(StandardLocation.CLASS_PATH, "org.texturelab", classes, true)) {
        String name = files.inferBinaryName(StandardLocation.CLASS_PATH, file);
        if (FOR_CELLS.contains(name)
            || !name.matches(".*(\\$|\\.internal\\.|package-info).*|org\\.texturelab\\.app\\..*")) {
          found.addType(found.elements.getTypeElement(name));
        }
      }
      found.addCommand(new CommandLine(Main.class).getCommandSpec(), "texturelab");
      found.addKernel();
      return found.lines;
    }
  }

  private void addType(TypeElement type) {
    if (!isVisible(type)) {
      return;
    }
    String name = type.toString();
    add(
        name
            + " is "
            + modifiers(type)
            + type.getKind()
            + typeParameters(type.getTypeParameters()));
    addSupertypes(name, type.asType());
    boolean extendable = isExtendable(type);
    if (extendable) {
      add(name + " can be extended");
    }
    // With inherited members, since moving one to a supertype breaks nobody.
    for (Element member : elements.getAllMembers(type)) {
      if (member instanceof TypeElement nested) {
        if (nested.getEnclosingElement().equals(type)) {
          addType(nested);
        }
      } else if (isVisible(member)) {
        String signature = signature(type, member);
        if (member.getEnclosingElement().toString().startsWith("org.texturelab.")) {
          add(name + " has " + signature);
          boolean fixed = has(member, Modifier.FINAL);
          if (member.getKind().isField() && !fixed) {
            add(name + " lets users assign " + member);
          } else if (extendable && member.getKind() == ElementKind.METHOD && !fixed) {
            add(name + " lets users override " + signature);
          }
        }
        if (extendable && has(member, Modifier.ABSTRACT)) {
          add(name + DEMANDS + signature);
        }
      }
    }
    if (!has(type, Modifier.ABSTRACT) && hasVisibleConstructor(type)) {
      add(name + " can be instantiated");
    }
  }

  private void addSupertypes(String name, TypeMirror type) {
    for (TypeMirror parent : types.directSupertypes(type)) {
      if (isVisible(types.asElement(parent)) && !parent.toString().equals("java.lang.Object")) {
        add(name + " extends " + parent);
      }
      // The JDK's own supertypes vary with its version.
      if (parent.toString().startsWith("org.texturelab.")) {
        addSupertypes(name, parent);
      }
    }
  }

  private String signature(TypeElement owner, Element member) {
    TypeMirror type = types.asMemberOf((DeclaredType) owner.asType(), member);
    if (member instanceof VariableElement field) {
      Object value = field.getConstantValue();
      String constant = value == null ? "" : " = " + elements.getConstantExpression(value);
      return modifiers(field) + field + ": " + type + constant;
    }
    var method = (ExecutableElement) member;
    var call = (ExecutableType) type;
    String parameters = list(call.getParameterTypes()).replace("...", "[]");
    return modifiers(method)
        + (method.getKind() == ElementKind.CONSTRUCTOR ? "new" : method.getSimpleName())
        + typeParameters(method.getTypeParameters())
        + "("
        + (method.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
        + (method.getKind() == ElementKind.CONSTRUCTOR ? ")" : "): " + call.getReturnType())
        + (call.getThrownTypes().isEmpty() ? "" : " throws " + list(call.getThrownTypes()));
  }

  private void addCommand(CommandSpec command, String name) {
    add(name + " is a command");
    for (var option : command.options()) {
      for (String flag : option.names()) {
        addArgument(name, flag, option);
      }
    }
    for (var positional : command.positionalParameters()) {
      addArgument(name, "argument " + positional.index(), positional);
    }
    command
        .subcommands()
        .forEach((verb, line) -> addCommand(line.getCommandSpec(), name + " " + verb));
  }

  private void addArgument(String command, String argument, ArgSpec spec) {
    String name = command + " " + argument;
    add(name + " takes " + spec.arity() + " values");
    if (spec.isMultiValue()) {
      add(name + " may be repeated");
    }
    if (spec.required()) {
      add(
          command
              + DEMANDS
              + (spec instanceof OptionSpec option ? option.longestName() : argument));
    }
    Object standard = spec.defaultValue() != null ? spec.defaultValue() : spec.initialValue();
    boolean ofThisMachine = argument.equals("--threads");
    if (standard != null && !spec.required() && !spec.isMultiValue() && !ofThisMachine) {
      add(name + " defaults to " + standard);
    }
    if (spec.completionCandidates() != null) {
      spec.completionCandidates().forEach(choice -> add(name + " accepts " + choice));
    }
  }

  // By reflection, since neither the imports nor the magics have a public list.
  private void addKernel() throws ReflectiveOperationException {
    var imports = Evaluator.class.getDeclaredMethod("imports");
    imports.setAccessible(true);
    ((List<?>) imports.invoke(null)).forEach(statement -> add("cells start with " + statement));
    var silence =
        (CellOutput)
            Proxy.newProxyInstance(
                CellOutput.class.getClassLoader(),
                new Class<?>[] {CellOutput.class},
                (proxy, method, arguments) -> null);
    try (var unused = new Evaluator(silence, Path.of("").toAbsolutePath())) {
      for (var kind : Map.of("lineMagics", "%", "cellMagics", "%%").entrySet()) {
        var table = Magics.class.getDeclaredField(kind.getKey());
        table.setAccessible(true);
        var magics = (Map<?, ?>) table.get(Functions.getKernelInstance().getMagics());
        magics.keySet().forEach(name -> add(kind.getValue() + name + " is a magic"));
      }
    }
  }

  // Only newer JDKs read type annotations from class files, so those are left out.
  private void add(String line) {
    if (line.contains(".internal.")) {
      return; // what needs an internal type was never offered
    }
    lines.add(
        line.replaceAll(" ?@org\\.jspecify[\\w.]+ (?=\\[|\\.\\.\\.)|@org\\.jspecify[\\w.]+ ", ""));
  }

  private static boolean isExtendable(TypeElement type) {
    return !has(type, Modifier.FINAL)
        && !has(type, Modifier.SEALED)
        && (type.getKind().isInterface() || hasVisibleConstructor(type));
  }

  private static boolean hasVisibleConstructor(TypeElement type) {
    return ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
        .anyMatch(Signatures::isVisible);
  }

  private static boolean isVisible(Element element) {
    return has(element, Modifier.PUBLIC) || has(element, Modifier.PROTECTED);
  }

  private static boolean has(Element element, Modifier modifier) {
    return element.getModifiers().contains(modifier);
  }

  private static String modifiers(Element element) {
    return (has(element, Modifier.PROTECTED) ? "protected " : "")
        + (has(element, Modifier.STATIC) ? "static " : "");
  }

  private static String typeParameters(List<? extends TypeParameterElement> parameters) {
    return parameters.isEmpty()
        ? ""
        : parameters.stream()
            .map(parameter -> parameter + " extends " + list(parameter.getBounds()))
            .collect(Collectors.joining(", ", "<", ">"));
  }

  private static String list(List<? extends TypeMirror> all) {
    return all.stream().map(Object::toString).collect(Collectors.joining(", "));
  }
}
