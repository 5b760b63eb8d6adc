package cardioid.color.shade;

import cardioid.color.encode.Transfer;
import cardioid.formula.code.Code;
import cardioid.formula.code.Value;
import cardioid.model.layer.Finish;
import cardioid.model.scene.Scene;

/** The last touches to the whole picture: exposure, then contrast, then saturation. */
final class FinishStage {
    private FinishStage() {}

    static Rgb finished(Code code, Rgb picture, Scene scene) {
        double exposure = scene.get(Finish.EXPOSURE);
        double contrast = scene.get(Finish.CONTRAST);
        double saturation = scene.get(Finish.SATURATION);
        Rgb color = picture;
        if (exposure != 0) {
            float gain = (float) StrictMath.pow(2, exposure);
            Curve exposed = new Curve(level -> Transfer.encode(Math.min(1, gain * Transfer.decode((float) level))));
            color = color.lookUp(exposed);
        }
        if (contrast != 1) {
            Value middle = code.constant(0.5);
            color = Rgb.grey(middle).toward(color, code.uniform(contrast)).clipped();
        }
        if (saturation != 1) {
            color = Rgb.grey(color.luminosity())
                    .toward(color, code.uniform(saturation))
                    .clipped();
        }
        return color;
    }
}
