namespace BeamReports.Core.Model;

// The columns of internal forces: by case on the Forces sheet, or of one section on Beams.
internal sealed partial class Field
{
    public static Field Moment { get; } = Added(
        Topic.Forces,
        new("M", "M"),
        new On<ForceRow, double>
        {
            Holds = Forms.Couple,
            Hint = new("Bending moment, positive when it sags.", "Изгибающий момент, плюс — растянут низ."),
            Get = forces => forces.Moment,
            Set = (forces, value) => forces with { Moment = value },
            Place = Place.Everyday,
        },
        new On<Beam, double>
        {
            Holds = Forms.Couple,
            Hint = new(
                "Bending moment, positive when it sags. A design value, to check one section of a beam with no "
                + "loads.",
                "Изгибающий момент, плюс — растянут низ. Расчётное значение для проверки одного сечения балки без "
                + "нагрузок."),
            Get = beam => beam.OwnForces?.Moment,
            Set = (beam, value) => beam.WithOwnForces(forces => forces with { Moment = value }),
            ZeroIsEmpty = true,
        });

    public static Field Shear { get; } = Added(
        Topic.Forces,
        new("Q", "Q"),
        new On<ForceRow, double>
        {
            Holds = Forms.Force,
            Hint = new(
                "Shear force, positive where M grows with x.",
                "Поперечная сила, плюс — там, где M растёт по x."),
            Get = forces => forces.Shear,
            Set = (forces, value) => forces with { Shear = value },
            Place = Place.Everyday,
        },
        new On<Beam, double>
        {
            Holds = Forms.Force,
            Hint = new(
                "Shear force, positive where M grows with x. A design value, to check one section of a beam with "
                + "no loads.",
                "Поперечная сила, плюс — там, где M растёт по x. Расчётное значение для проверки одного сечения "
                + "балки без нагрузок."),
            Get = beam => beam.OwnForces?.Shear,
            Set = (beam, value) => beam.WithOwnForces(forces => forces with { Shear = value }),
            ZeroIsEmpty = true,
        });

    public static Field Axial { get; } = Added(
        Topic.Forces,
        new("N", "N"),
        new On<ForceRow, double>
        {
            Holds = Forms.Force,
            Hint = new("Axial force, positive in compression.", "Продольная сила, плюс — сжатие."),
            Get = forces => forces.Axial,
            Set = (forces, value) => forces with { Axial = value },
            Place = Place.Everyday,
        },
        new On<Beam, double>
        {
            Holds = Forms.Force,
            Hint = new(
                "Axial force, positive in compression. A design value, to check one section of a beam with no "
                + "loads.",
                "Продольная сила, плюс — сжатие. Расчётное значение для проверки одного сечения балки без "
                + "нагрузок."),
            Get = beam => beam.OwnForces?.Axial,
            Set = (beam, value) => beam.WithOwnForces(forces => forces with { Axial = value }),
            ZeroIsEmpty = true,
        });

    public static Field TwistingMoment { get; } = Added(
        Topic.Forces,
        new("T", "T"),
        new On<ForceRow, double>
        {
            Holds = Forms.Couple,
            Hint = new("Twisting moment.", "Крутящий момент."),
            Get = forces => forces.Torque,
            Set = (forces, value) => forces with { Torque = value },
            Place = Place.Everyday,
        },
        new On<Beam, double>
        {
            Holds = Forms.Couple,
            Hint = new(
                "Twisting moment. A design value, to check one section of a beam with no loads.",
                "Крутящий момент. Расчётное значение для проверки одного сечения балки без нагрузок."),
            Get = beam => beam.OwnForces?.Torque,
            Set = (beam, value) => beam.WithOwnForces(forces => forces with { Torque = value }),
            ZeroIsEmpty = true,
        });

    public static Field AxialSign { get; } = Added(
        Topic.Forces,
        new("Axial sign", "Знак N"),
        new On<Beam, AxialSign>
        {
            Holds = Forms.AxialSigns,
            Hint = new(
                "Which is positive in the column N: compression or tension.",
                "Что в столбце N считается положительным: сжатие или растяжение."),
            Get = beam => beam.TypedAxialSign,
            Set = (beam, value) => beam.WithAxialSign(value),
            Place = Place.Nowhere,
            IsOnProject = true,
            ListedIf = beam => beam.Forces.Any(forces => forces.Axial is not null),
        });
}
