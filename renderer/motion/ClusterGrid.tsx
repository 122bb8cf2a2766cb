import { useMemo, type ReactNode } from 'react';
import { speedsOf } from '../../shared/learning/motion/clips/poses.ts';
import { membersOf } from '../../shared/learning/motion/map/clusters.ts';
import type { MobilityMap } from '../../shared/learning/motion/map/map.ts';
import type { Picking } from './path.ts';
import { StickFigure } from './StickFigure.tsx';

export function ClusterGrid({ map, pose, onPick }: { map: MobilityMap } & Picking): ReactNode {
  const clusters = useMemo(() => {
    const speeds = speedsOf(map);
    const listed = membersOf(map.clusterOf).map((members, cluster) => {
      const typical = members.toSorted((a, b) => speeds[a] - speeds[b])[members.length >> 1];
      return { cluster, size: members.length, typical, speed: speeds[typical] };
    });
    return listed.toSorted((a, b) => a.speed - b.speed);
  }, [map]);
  return (
    <>
      <div className="motion-clusters" role="group" aria-label="Clusters">
        {clusters.map(({ cluster, size, typical, speed }) => (
          <button
            key={cluster}
            type="button"
            title={`Cluster ${cluster + 1}: ${size} poses, at about ${speed.toFixed(1)} m/s`}
            aria-pressed={map.clusterOf[pose] === cluster}
            onClick={() => onPick(typical)}
          >
            <StickFigure poses={map} pose={typical} />
            {size}
          </button>
        ))}
      </div>
      <p className="caption note">
        One pose of each cluster, from the slowest to the fastest, and how many it has.
      </p>
    </>
  );
}
