package cardioid.formula.notation;

import cardioid.formula.text.Outline;
import java.util.List;

/**
 * What was understood of a text.
 *
 * @param plain the formula in the plain language, which is the text itself if that needed no rewriting
 * @param remarks one line for each guess and each likely slip, without a full stop
 */
public record Reading(String plain, Outline outline, List<String> remarks) {}
