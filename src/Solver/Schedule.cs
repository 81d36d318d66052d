namespace LotCut.Solving;

/// <summary>
/// Shares one worker's time among its activities: more to whatever has lately moved the gap most for its work.
/// </summary>
/// <remarks>Work is in units of about a microsecond.</remarks>
internal sealed class Schedule(SearchState state, Func<long> work)
{
    /// <summary>The weight that is shared out by success, beside the activities' least shares.</summary>
    private const double EarnedShare = 3;

    /// <summary>
    /// Half of it is shared out where as much work again would, at the present rates, close this share of the gap.
    /// </summary>
    private const double Trickle = 0.5;

    /// <summary>What happened before the last share of the work so far is mostly forgotten.</summary>
    private const double Memory = 0.25;

    /// <summary>
    /// The weight of the activities that found the last few plans, however long ago, and what each new plan leaves of
    /// the older ones'.
    /// </summary>
    private const double FinderShare = 0.5, FameKept = 0.6;

    /// <summary>A plan counts in full if it closes this share of the gap.</summary>
    private const double FamousGain = 0.1;

    /// <summary>
    /// A gain is spread over at least this share of the remembered work, so that one lucky short step does not take all
    /// the time.
    /// </summary>
    private const double Doubt = 0.02;

    /// <summary>
    /// A search that gains nothing in this share of all work so far is mostly down to this part of its share.
    /// </summary>
    private const double Patience = 0.04, BarrenShare = 0.15;

    /// <summary>A finder that has since spent this share of all work in vain has lost most of its claim.</summary>
    private const double FameFades = 0.2;

    /// <summary>Keeps the weights from all being 0.</summary>
    private const double LeastWeight = 1e-6;

    /// <summary>The work that a step counts for at least.</summary>
    private const long LeastWork = 50;

    private readonly List<Account> _accounts = [];
    private double _total;

    /// <summary>From 0 to 1: a factor on the weights of the components that need quick LPs.</summary>
    public Func<double> Quickness { get; init; } = () => 1;

    public void Add(Component component, Activity activity) => _accounts.Add(new Account(component, activity));

    /// <summary>Takes a step of the activity that is owed most. False if none is ready.</summary>
    public bool Step()
    {
        List<Account> ready = _accounts.FindAll(account => account.Activity.IsReady());
        if (ready.Count == 0)
            return false;
        if (ready.Exists(account => account.Activity.Promise() > 0))
            ready.RemoveAll(account => account.Activity.Promise() == 0);
        Account next = ready[0];
        foreach (Account account in ready)
            next = account.Credit > next.Credit ? account : next;
        Account? urgent = ready.Find(account => account.Activity.IsUrgent());
        next = urgent ?? next;

        long workBefore = work();
        double gapBefore = state.Gap;
        double plansBefore = state.OwnGain;
        double progressBefore = next.Activity.Progress();
        state.Log.Run(next.Component.Name, next.Activity.Step);
        if (state.OwnGain > plansBefore)
            NoteFinder(next, (state.OwnGain - plansBefore) / gapBefore);
        double progress = next.Activity.Progress() - progressBefore;
        double gain = state.OwnGain - plansBefore + (double.IsFinite(progress) ? Math.Max(0, progress) : 0);
        // An urgent step is a first one, whose gain says nothing of the later ones. It is not charged either.
        if (urgent is null)
            Settle(ready, next, Math.Max(LeastWork, work() - workBefore),
                gapBefore > 0 ? Math.Min(1, gain / gapBefore) : 0);
        return true;
    }

    /// <summary>
    /// A search that has had its chance keeps its whole share only as far as it has found the latest plans.
    /// </summary>
    private double LeastShare(Account account)
    {
        double share = account.Component.Share * account.Activity.Promise();
        double mostFame = _accounts.Max(each => each.Fame);
        if (!account.Component.SeeksPlans || mostFame == 0)
            return share;
        double chance = Math.Exp(-account.Barren / (Patience * _total));
        return share * (BarrenShare + (1 - BarrenShare) * Math.Max(chance, Claim(account) / mostFame));
    }

    private double Claim(Account account) => account.Fame * Math.Exp(-account.Barren / (FameFades * _total));

    private void NoteFinder(Account finder, double shareOfGap)
    {
        double won = (1 - FameKept) * Math.Min(1, shareOfGap / FamousGain);
        foreach (Account account in _accounts)
            account.Fame *= 1 - won;
        finder.Fame += won;
    }

    /// <summary>
    /// The step's work is charged to its activity, and credited to all that were ready, by their weights.
    /// </summary>
    private void Settle(List<Account> ready, Account stepped, double spent, double gain)
    {
        _total += spent;
        double kept = Math.Exp(-spent / (Memory * _total));
        foreach (Account account in _accounts)
        {
            account.Gain *= kept;
            account.Work *= kept;
        }
        stepped.Gain += gain;
        stepped.Work += spent;
        stepped.Barren = gain > 0 ? 0 : stepped.Barren + spent;

        double prior = Doubt * Memory * _total;
        double Rate(Account account) => account.Gain / (account.Work + prior);
        double rates = ready.Sum(Rate) + Trickle / _total;
        double Weight(Account account) => LeastWeight
            + (account.Component.NeedsQuickLps ? Quickness() : 1)
                * (LeastShare(account) + EarnedShare * Rate(account) / rates)
            + FinderShare * Claim(account);
        double weights = ready.Sum(Weight);
        stepped.Credit -= spent;

        // The credits of those that are ready add up to 0. A debt that is left by one that has ended would otherwise
        // starve the small shares.
        double owed = -ready.Sum(account => account.Credit);
        foreach (Account account in ready)
            account.Credit += owed * Weight(account) / weights;
    }

    private sealed class Account(Component component, Activity activity)
    {
        public Component Component { get; } = component;

        public Activity Activity { get; } = activity;

        /// <summary>The work that it is owed.</summary>
        public double Credit { get; set; }

        /// <summary>Its recent gains, each as a share of the gap at the time.</summary>
        public double Gain { get; set; }

        /// <summary>Its recent work.</summary>
        public double Work { get; set; }

        /// <summary>Its work since it last gained anything.</summary>
        public double Barren { get; set; }

        /// <summary>Its share of the last few plans.</summary>
        public double Fame { get; set; }
    }
}
