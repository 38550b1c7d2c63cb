import {translate} from '@docusaurus/Translate';
import {useState, type MouseEvent, type ReactNode} from 'react';
import styles from './styles.module.css';

interface Props {
  youtube?: string;
  vimeo?: string;
  title?: string;
}

function sourceOf({youtube, vimeo}: Props) {
  const id = encodeURIComponent(youtube ?? vimeo ?? '');
  return youtube
    ? {
        host: 'YouTube',
        page: `https://www.youtube.com/watch?v=${id}`,
        player: `https://www.youtube-nocookie.com/embed/${id}?autoplay=1`,
      }
    : {
        host: 'Vimeo',
        page: `https://vimeo.com/${id}`,
        player: `https://player.vimeo.com/video/${id}?autoplay=1&dnt=1`,
      };
}

/** A link to the video, which a click turns into its player. Until then the host hears nothing. */
export default function Video(props: Props): ReactNode {
  const [isPlaying, setPlaying] = useState(false);
  const {host, page, player} = sourceOf(props);
  const title = props.title ?? translate({id: 'odooDocs.video.title', message: 'Video'});
  if (isPlaying) {
    return (
      <iframe
        className={styles.video}
        src={player}
        title={title}
        allow="autoplay; fullscreen"
        ref={focus}
      />
    );
  }

  const play = (event: MouseEvent) => {
    if (event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    setPlaying(true);
  };
  return (
    <a className={styles.video} href={page} onClick={play}>
      <svg viewBox="0 0 48 48" aria-hidden>
        <path fillRule="evenodd" d="M24 0a24 24 0 1 0 0 48 24 24 0 0 0 0-48m-5 14 16 10-16 10z" />
      </svg>
      <b>{title}</b>{' '}
      <small>{translate({id: 'odooDocs.video.play', message: 'Plays from {host}'}, {host})}</small>
    </a>
  );
}

function focus(player: HTMLIFrameElement | null): void {
  player?.focus();
}
