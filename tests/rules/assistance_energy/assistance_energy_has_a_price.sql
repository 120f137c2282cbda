{{ lacking(ref('market_15m_aet_surcharge_price'), ref('group_15m_aet_assisted_quantity')) }}
