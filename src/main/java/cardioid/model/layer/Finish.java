package cardioid.model.layer;

import cardioid.model.setting.Range;
import cardioid.model.setting.Setting;
import cardioid.model.setting.Table;

/** The settings of the last touches to the whole picture, after its layers are blended. A scene holds their values. */
public final class Finish {
    public static final Table TABLE = new Table();

    public static final Setting<Double> EXPOSURE = TABLE.add(Setting.real("exposure", 0, -8, 8)
            .since(3)
            .in("stops")
            .sliding(Range.linear(-2, 2, 80))
            .explained("How many times the light is doubled"));

    public static final Setting<Double> CONTRAST = TABLE.add(Setting.real("contrast", 1, 0, 4)
            .since(3)
            .sliding(Range.linear(0, 2, 100))
            .explained("How steeply the tones rise through middle grey"));

    public static final Setting<Double> SATURATION = TABLE.add(Setting.real("saturation", 1, 0, 4)
            .since(3)
            .sliding(Range.linear(0, 2, 100))
            .explained("How far the colours are from grey"));

    private Finish() {}
}
